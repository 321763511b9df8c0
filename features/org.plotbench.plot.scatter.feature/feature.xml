<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.scatter.feature" label="Plotbench Scatterplots" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Scatterplots with robust smooths and margins for outliers, multibox plots and scatterplot matrices.</description>
  <plugin id="org.plotbench.plot.scatter" version="0.0.0"/>
</feature>
