package org.plotbench.lang.extension;

/**
 * A slot that bundles fill through their {@code plugin.xml}.
 *
 * @param id the full id, such as {@code org.plotbench.plot.plots}
 * @param type what the attribute {@code class} of each contribution must implement
 * @param kind what users call a contribution, such as "plot"
 * @param <T> that type
 */
public record ExtensionPoint<T>(String id, Class<T> type, String kind) {}
