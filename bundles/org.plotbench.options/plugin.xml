<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="options" name="Options" schema="schema/options.exsd"/>
  <extension-point id="styles" name="Default styles" schema="schema/styles.exsd"/>
  <extension point="org.plotbench.options.options">
    <options name="All plots" class="org.plotbench.options.SharedOptions"/>
  </extension>
  <extension point="org.plotbench.lang.functions">
    <function name="ploptions" class="org.plotbench.options.internal.PlOptions"/>
    <function name=".ploptions&lt;-" aliases="ploptionsDefault&lt;-" class="org.plotbench.options.internal.LayerAssignment"/>
  </extension>
</plugin>
