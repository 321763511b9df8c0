<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.plotbench.plot.plots">
    <plot name="ecdf" class="org.example.ecdf.EcdfPlot"/>
  </extension>
  <extension point="org.plotbench.options.options">
    <options name="Distribution functions" class="org.example.ecdf.EcdfPlot"/>
  </extension>
  <!-- Optional: lists the plot under Window > Show View. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.example.ecdf.view" name="Distribution function" category="org.plotbench.ui.plots"
        allowMultiple="true" class="org.plotbench.ui/org.plotbench.ui.PlotLauncher:ecdf"/>
  </extension>
</plugin>
