package org.plotbench.lang.declare;

/**
 * Calls that show something, ready to run.
 *
 * @param title a few words
 * @param script one or more statements, on sample data
 */
public record Example(String title, String script) {}
