<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="panels" name="Scatterplot panels" schema="schema/panels.exsd"/>
  <extension-point id="smoothers" name="Smoothers" schema="schema/smoothers.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="plyx" class="org.plotbench.plot.scatter.internal.call.Scatterplot"/>
    <plot name="plmboxes" class="org.plotbench.plot.scatter.internal.call.MultiboxPlot"/>
    <plot name="plmatrix" class="org.plotbench.plot.scatter.internal.call.ScatterMatrix"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="Surv" class="org.plotbench.plot.scatter.internal.call.SurvFunction"/>
    <function name="genvarattributes" class="org.plotbench.plot.scatter.internal.call.GenerateAttributes"/>
    <function name="setvarattributes" class="org.plotbench.plot.scatter.internal.call.SetAttributes"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Scatterplots" class="org.plotbench.plot.scatter.ScatterOptions"/>
  </extension>
  <extension point="org.plotbench.plot.scatter.panels">
    <panel name="plpanel" class="org.plotbench.plot.scatter.internal.call.UsualPanel"/>
  </extension>
  <extension point="org.plotbench.plot.scatter.smoothers">
    <smoother name="smoothRegr" class="org.plotbench.plot.scatter.internal.smooth.Loess"/>
    <smoother name="smoothLm" class="org.plotbench.plot.scatter.internal.smooth.StraightLine"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.scatter.view.plyx" name="Scatterplot" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plyx"/>
    <view id="org.plotbench.plot.scatter.view.plmboxes" name="Multibox plot" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plmboxes"/>
    <view id="org.plotbench.plot.scatter.view.plmatrix" name="Scatterplot matrix" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plmatrix"/>
  </extension>
</plugin>
