<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.swallowtail.feature" label="Plotbench Swallow-tail Plots" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Swallow-tail plots and matrices, which show correlations as angles, and standardised lines.</description>
  <plugin id="org.plotbench.plot.swallowtail" version="0.0.0"/>
</feature>
