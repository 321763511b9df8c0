<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="samples" name="Sample data" schema="schema/samples.exsd"/>
  <extension point="org.plotbench.io.readers">
    <reader name="read.csv" aliases="read.table read.delim read.csv2" endings="csv tsv tab txt dat gz" class="org.plotbench.io.internal.ReadCsv"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="read" loads="true" class="org.plotbench.io.internal.ReadAny"/>
    <function name="write.csv" class="org.plotbench.io.internal.WriteCsv"/>
  </extension>
</plugin>
