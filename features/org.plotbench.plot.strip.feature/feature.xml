<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.strip.feature" label="Plotbench Strip and Labelled Charts" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Listings, strip charts, labelled charts and before-and-after charts.</description>
  <plugin id="org.plotbench.plot.strip" version="0.0.0"/>
</feature>
