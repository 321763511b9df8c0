<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.branding.feature" label="Plotbench Branding" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>The name, icons and splash of Plotbench. Another brand replaces just this feature.</description>
  <plugin id="org.plotbench.branding" version="0.0.0"/>
</feature>
