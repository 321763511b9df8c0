<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.plotbench.plot.plots">
    <plot name="throwing" class="org.plotbench.ui.tests.ThrowingPlot"/>
    <plot name="classless" class="org.plotbench.ui.tests.Absent"/>
    <plot name="plyx" class="org.plotbench.ui.tests.ThrowingPlot"/>
  </extension>
</plugin>
