<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="dividers" name="Dividers" schema="schema/dividers.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="prodplot" aliases="prodcalc" class="org.plotbench.plot.product.internal.ProductPlot"/>
    <plot name="fourfold" class="org.plotbench.plot.product.internal.fourfold.FourfoldPlot"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Product plots" class="org.plotbench.plot.product.internal.ProductOptions"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="bin" class="org.plotbench.plot.product.internal.table.BinFunction"/>
    <function name="interaction" class="org.plotbench.plot.product.internal.table.InteractionFunction"/>
    <function name="wrap" class="org.plotbench.plot.product.internal.table.WrapFunction"/>
    <function name="mosaic" class="org.plotbench.plot.product.internal.divide.TemplateFunction$Mosaic"/>
    <function name="stacked" class="org.plotbench.plot.product.internal.divide.TemplateFunction$Stacked"/>
    <function name="nested" class="org.plotbench.plot.product.internal.divide.TemplateFunction$Nested"/>
    <function name="ddecker" class="org.plotbench.plot.product.internal.divide.TemplateFunction$DoubleDecker"/>
    <function name="flucts" class="org.plotbench.plot.product.internal.divide.TemplateFunction$Fluctuations"/>
    <function name="equalbins" class="org.plotbench.plot.product.internal.divide.TemplateFunction$EqualBins"/>
  </extension>
  <extension point="org.plotbench.plot.product.dividers">
    <divider name="hspine" class="org.plotbench.plot.product.internal.divide.Lanes$HorizontalSpine"/>
    <divider name="vspine" class="org.plotbench.plot.product.internal.divide.Lanes$VerticalSpine"/>
    <divider name="hbar" class="org.plotbench.plot.product.internal.divide.Lanes$HorizontalBars"/>
    <divider name="vbar" class="org.plotbench.plot.product.internal.divide.Lanes$VerticalBars"/>
    <divider name="hequal" class="org.plotbench.plot.product.internal.divide.Lanes$HorizontalBins"/>
    <divider name="vequal" class="org.plotbench.plot.product.internal.divide.Lanes$VerticalBins"/>
    <divider name="spine" class="org.plotbench.plot.product.internal.divide.AdaptiveSpine"/>
    <divider name="fluct" class="org.plotbench.plot.product.internal.divide.Fluctuation"/>
    <divider name="tile" class="org.plotbench.plot.product.internal.divide.SquarifiedTiles"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.product.view.prodplot" name="Product plot" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:prodplot"/>
    <view id="org.plotbench.plot.product.view.fourfold" name="Fourfold display" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:fourfold"/>
  </extension>
</plugin>
