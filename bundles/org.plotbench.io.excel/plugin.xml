<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.plotbench.io.readers">
    <reader name="read.xlsx" aliases="read_excel" endings="xlsx xlsm" magic="504B0304" class="org.plotbench.io.excel.internal.ReadXlsx"/>
  </extension>
</plugin>
