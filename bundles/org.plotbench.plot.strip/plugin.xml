<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Spreading methods" schema="schema/methods.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="stripchart" class="org.plotbench.plot.strip.internal.lanes.StripChart"/>
    <plot name="showbatch" class="org.plotbench.plot.strip.internal.ShowBatch"/>
    <plot name="listvalues" class="org.plotbench.plot.strip.internal.listing.ListValues"/>
    <plot name="labelchart" class="org.plotbench.plot.strip.internal.labels.LabelChart"/>
    <plot name="beforeafter" class="org.plotbench.plot.strip.internal.labels.BeforeAfter"/>
    <plot name="separate" class="org.plotbench.plot.strip.internal.labels.Separate"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Strip and labelled charts" class="org.plotbench.plot.strip.internal.StripOptions"/>
  </extension>
  <extension point="org.plotbench.plot.strip.methods">
    <method name="overplot" class="org.plotbench.plot.strip.internal.lanes.Overplot"/>
    <method name="jitter" class="org.plotbench.plot.strip.internal.lanes.Jitter"/>
    <method name="stack" class="org.plotbench.plot.strip.internal.lanes.Piles"/>
    <method name="textured" class="org.plotbench.plot.strip.internal.lanes.Texture"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.strip.view.stripchart" name="Strip chart" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:stripchart"/>
    <view id="org.plotbench.plot.strip.view.showbatch" name="Batch of numbers" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:showbatch"/>
    <view id="org.plotbench.plot.strip.view.listvalues" name="List of values" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:listvalues"/>
    <view id="org.plotbench.plot.strip.view.labelchart" name="Labelled chart" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:labelchart"/>
    <view id="org.plotbench.plot.strip.view.beforeafter" name="Before and after" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:beforeafter"/>
  </extension>
</plugin>
