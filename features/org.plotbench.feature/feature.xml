<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.feature" label="Plotbench" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>The workbench and the command line, without any plot family or branding.</description>
  <plugin id="org.plotbench.data" version="0.0.0"/>
  <plugin id="org.plotbench.stats" version="0.0.0"/>
  <plugin id="org.plotbench.graphics" version="0.0.0"/>
  <plugin id="org.plotbench.lang" version="0.0.0"/>
  <plugin id="org.plotbench.options" version="0.0.0"/>
  <plugin id="org.plotbench.plot" version="0.0.0"/>
  <plugin id="org.plotbench.io" version="0.0.0"/>
  <plugin id="org.plotbench.samples" version="0.0.0"/>
  <plugin id="org.plotbench.runtime" version="0.0.0"/>
  <plugin id="org.plotbench.project" version="0.0.0"/>
  <plugin id="org.plotbench.cli" version="0.0.0"/>
  <plugin id="org.plotbench.ui" version="0.0.0"/>
  <plugin id="org.plotbench.ui.collections" version="0.0.0"/>
  <!-- NatTable logs through this API, which needs a binding that nothing requires. -->
  <plugin id="slf4j.nop" version="0.0.0"/>
</feature>
