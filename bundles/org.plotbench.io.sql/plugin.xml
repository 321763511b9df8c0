<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="drivers" name="JDBC drivers" schema="schema/drivers.exsd"/>
  <extension point="org.plotbench.io.sql.drivers">
    <driver name="postgresql" passwordVariable="PGPASSWORD" class="org.postgresql.Driver"/>
  </extension>
  <extension point="org.plotbench.io.readers">
    <reader name="read.parquet" endings="parquet" magic="5041523115" class="org.plotbench.io.sql.internal.ReadParquet"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="query" loads="true" class="org.plotbench.io.sql.internal.Query"/>
  </extension>
</plugin>
