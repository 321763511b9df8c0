<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="panels" name="Diagnostic panels" schema="schema/panels.exsd"/>
  <extension point="org.plotbench.plot.plots">
    <plot name="plot.regr" aliases="plregr plot" class="org.plotbench.plot.regression.internal.call.DiagnosticsPlot"/>
    <plot name="plresx" class="org.plotbench.plot.regression.internal.call.InputsPlot"/>
    <plot name="plres2x" aliases="plrex2x" class="org.plotbench.plot.regression.internal.call.TwoInputsPlot"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="lm" model="Linear model" class="org.plotbench.plot.regression.internal.call.LinearModel"/>
    <function name="glm" model="Generalized linear model" class="org.plotbench.plot.regression.internal.call.GeneralizedModel"/>
    <function name="survreg" model="Censored regression" class="org.plotbench.plot.regression.internal.call.CensoredModel"/>
    <function name="Tobit" class="org.plotbench.plot.regression.internal.call.TobitFunction"/>
    <function name="gaussian" class="org.plotbench.plot.regression.internal.call.FamilyFunction$Gaussian"/>
    <function name="binomial" class="org.plotbench.plot.regression.internal.call.FamilyFunction$Binomial"/>
    <function name="poisson" class="org.plotbench.plot.regression.internal.call.FamilyFunction$Poisson"/>
    <function name="Gamma" class="org.plotbench.plot.regression.internal.call.FamilyFunction$Gamma"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Regression diagnostics" class="org.plotbench.plot.regression.RegressionOptions"/>
  </extension>
  <extension point="org.plotbench.plot.regression.panels">
    <panel name="yfit" class="org.plotbench.plot.regression.internal.panel.ResponsePanel"/>
    <panel name="resfit" class="org.plotbench.plot.regression.internal.panel.ResidualPanel"/>
    <panel name="absresfit" class="org.plotbench.plot.regression.internal.panel.SpreadPanel$ByFit"/>
    <panel name="absresweights" class="org.plotbench.plot.regression.internal.panel.SpreadPanel$ByWeight"/>
    <panel name="qq" class="org.plotbench.plot.regression.internal.panel.QuantilePanel"/>
    <panel name="leverage" class="org.plotbench.plot.regression.internal.panel.LeveragePanel"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.plotbench.plot.regression.view.diagnostics" name="Regression diagnostics" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plot.regr"/>
    <view id="org.plotbench.plot.regression.view.plresx" name="Residuals against inputs" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plresx"/>
    <view id="org.plotbench.plot.regression.view.plres2x" name="Residuals against two inputs" category="org.plotbench.ui.plots" allowMultiple="true"
        class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:plres2x"/>
  </extension>
</plugin>
