<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.regression.feature" label="Plotbench Regression Diagnostics" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Linear, generalized linear and censored regression, with residual plots and simulated smooths.</description>
  <requires>
    <import feature="org.plotbench.plot.scatter.feature"/>
  </requires>
  <plugin id="org.plotbench.plot.regression" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
</feature>
