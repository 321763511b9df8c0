<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.plotbench.plot.product.feature" label="Plotbench Product Plots" version="0.1.0.qualifier" provider-name="Plotbench">
  <description>Bar charts, histograms, mosaics, treemaps, pies and fourfold displays, with log-linear models.</description>
  <plugin id="org.plotbench.plot.product" version="0.0.0"/>
</feature>
