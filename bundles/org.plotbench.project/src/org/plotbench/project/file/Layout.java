package org.plotbench.project.file;

import java.util.List;

/**
 * How the workbench's parts are arranged: a tree of splits and stacks.
 *
 * @param kind {@code row}, {@code column}, {@code stack}, {@code part} or {@code window}
 * @param id the view of a part, or a stack's name
 * @param size its weight among its siblings; for a window, x, y, width and height; 1 for the part
 *     on top
 * @param children what it holds
 */
public record Layout(String kind, String id, List<Integer> size, List<Layout> children) {}
