package org.plotbench.project.file;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowStates;
import org.plotbench.project.Project;
import org.plotbench.project.Step;

/** Writes the entries of a project; the manifest comes last, since it makes the others count. */
final class ProjectWriter {
  private ProjectWriter() {}

  interface Archive {
    void put(String name, AtomicFile.Content content) throws IOException;
  }

  static void write(Stored stored, ToIntFunction<DataSet> number, Archive archive)
      throws IOException {
    Project project = stored.project();
    List<ProjectManifest.StepEntry> steps = new ArrayList<>();
    for (Step step : project.steps()) {
      DataSet data = step.loaded();
      String dataEntry = data == null ? "" : "data-" + number.applyAsInt(data);
      String statesEntry =
          step.states().equals(RowStates.NONE) ? "" : "states-" + (steps.size() + 1);
      if (data != null) {
        archive.put(dataEntry, out -> DataOutputFormat.write(data, out));
      }
      if (!statesEntry.isEmpty()) {
        archive.put(statesEntry, out -> DataOutputFormat.write(step.states(), out));
      }
      steps.add(
          new ProjectManifest.StepEntry(step.source(), step.variable(), dataEntry, statesEntry));
    }
    List<ProjectManifest.Attachment> attachments = new ArrayList<>();
    for (var file : stored.attachments().all().entrySet()) {
      String entry = "attachment-" + (attachments.size() + 1);
      archive.put(entry, out -> out.write(file.getValue()));
      attachments.add(new ProjectManifest.Attachment(file.getKey(), entry));
    }
    List<ProjectManifest.Plot> plots =
        project.plots().stream()
            .map(plot -> new ProjectManifest.Plot(plot.id(), plot.script(), plot.stepsSeen()))
            .toList();
    var manifest =
        new ProjectManifest(
            ProjectManifest.FORMAT,
            project.style().toText(),
            steps,
            plots,
            attachments,
            stored.layout());
    String json =
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(manifest);
    archive.put(ProjectManifest.ENTRY, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
  }
}
