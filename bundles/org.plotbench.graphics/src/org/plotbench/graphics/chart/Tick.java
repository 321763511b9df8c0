package org.plotbench.graphics.chart;

/**
 * A tick of an axis.
 *
 * @param value where it stands
 * @param label its text; a tick without one is drawn shorter
 */
public record Tick(double value, String label) {}
