<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.ivy.feature" label="Plotbench IVY Plots" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>IVY plots and dot plots.</description>
  <plugin id="org.plotbench.plot.ivy" version="0.0.0"/>
</feature>
