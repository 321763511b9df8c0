<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="plots" name="Plots" schema="schema/plots.exsd"/>
  <extension point="org.plotbench.lang.functions">
    <function name="plmfg" aliases="plmframes" class="org.plotbench.plot.internal.PageGridFunction"/>
  </extension>
</plugin>
