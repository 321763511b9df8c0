<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="diagonals" name="Diagonal panels" schema="schema/diagonals.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="swallowtail" class="org.plotbench.plot.swallowtail.internal.call.Swallowtail"/>
    <plot name="swallowmatrix" class="org.plotbench.plot.swallowtail.internal.call.SwallowMatrix"/>
    <plot name="stdlines" class="org.plotbench.plot.swallowtail.internal.call.StandardLines"/>
    <plot name="corrangle" class="org.plotbench.plot.swallowtail.internal.call.CorrelationToAngle"/>
    <plot name="anglecorr" class="org.plotbench.plot.swallowtail.internal.call.AngleToCorrelation"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Swallow-tail plots" class="org.plotbench.plot.swallowtail.internal.call.SwallowtailOptions"/>
  </extension>
  <extension point="org.plotbench.plot.swallowtail.diagonals">
    <diagonal name="line" class="org.plotbench.plot.swallowtail.internal.diagonal.LineDiagonal"/>
    <diagonal name="histogram" class="org.plotbench.plot.swallowtail.internal.diagonal.HistogramDiagonal"/>
    <diagonal name="box" class="org.plotbench.plot.swallowtail.internal.diagonal.BoxDiagonal"/>
    <diagonal name="name" class="org.plotbench.plot.swallowtail.internal.diagonal.NameDiagonal"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.swallowtail.view.swallowtail" name="Swallow-tail plot" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:swallowtail"/>
    <view id="org.plotbench.plot.swallowtail.view.swallowmatrix" name="Swallow-tail matrix" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:swallowmatrix"/>
    <view id="org.plotbench.plot.swallowtail.view.stdlines" name="Standardised lines" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:stdlines"/>
    <view id="org.plotbench.plot.swallowtail.view.corrangle" name="Correlation as an angle" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:corrangle"/>
    <view id="org.plotbench.plot.swallowtail.view.anglecorr" name="Angle as a correlation" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:anglecorr"/>
  </extension>
</plugin>
