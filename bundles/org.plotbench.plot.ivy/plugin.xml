<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="leaves" name="Leaf shapes" schema="schema/leaves.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="IVYplot" class="org.plotbench.plot.ivy.internal.IvyPlot"/>
    <plot name="dotplot" class="org.plotbench.plot.ivy.internal.DotPlot"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="IVY and dot plots" class="org.plotbench.plot.ivy.internal.IvyOptions"/>
  </extension>
  <extension point="org.plotbench.plot.ivy.leaves">
    <leaf name="ivy" class="org.plotbench.plot.ivy.internal.draw.IvyLeaf"/>
    <leaf name="tally" class="org.plotbench.plot.ivy.internal.draw.TallyLeaf"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.ivy.view.IVYplot" name="IVY plot" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:IVYplot"/>
    <view id="org.plotbench.plot.ivy.view.dotplot" name="Dot plot" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:dotplot"/>
  </extension>
</plugin>
