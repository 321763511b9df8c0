package org.plotbench.project.file;

import java.util.List;
import org.plotbench.project.Attachments;
import org.plotbench.project.Project;

/**
 * What a project file holds.
 *
 * @param project the data, calls, row states and options
 * @param attachments the pictures that plots show
 * @param layout the main window's arrangement, then any detached windows; empty for the usual one
 */
public record Stored(Project project, Attachments attachments, List<Layout> layout) {}
