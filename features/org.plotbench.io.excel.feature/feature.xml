<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.io.excel.feature" label="Plotbench Excel Reader" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Reads Excel workbooks (.xlsx).</description>
  <plugin id="org.plotbench.io.excel" version="0.0.0"/>
  <!-- Commons Compress needs these, but imports them only optionally. -->
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>
