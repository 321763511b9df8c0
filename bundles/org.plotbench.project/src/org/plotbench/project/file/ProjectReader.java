package org.plotbench.project.file;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.plotbench.data.DataSet;
import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowStates;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.options.Style;
import org.plotbench.project.Attachments;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.Project;
import org.plotbench.project.Step;

/** Reads the entries of a project. Nothing in them is run. */
final class ProjectReader {
  private static final int LARGEST_MANIFEST = 64 << 20;

  private ProjectReader() {}

  interface Archive {
    InputStream open(String name) throws IOException;
  }

  static Stored read(Archive archive) throws IOException {
    String json =
        new String(bytes(archive, ProjectManifest.ENTRY, LARGEST_MANIFEST), StandardCharsets.UTF_8);
    try {
      JsonObject tree = JsonParser.parseString(json).getAsJsonObject();
      int format = tree.get("format").getAsInt();
      if (format > ProjectManifest.FORMAT) {
        throw new Refusal(
            "It has the newer format "
                + format
                + "; this Plotbench reads up to format "
                + ProjectManifest.FORMAT
                + ". Update Plotbench.");
      }
      return read(new Gson().fromJson(tree, ProjectManifest.class), archive);
    } catch (Refusal | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // Gson leaves whatever is absent null, so a gap shows as any of several exceptions.
      throw new IOException("its manifest is malformed", e);
    }
  }

  private static Stored read(ProjectManifest manifest, Archive archive) throws IOException {
    List<Step> steps = new ArrayList<>();
    for (ProjectManifest.StepEntry step : manifest.steps()) {
      DataSet data =
          step.data().isEmpty() ? null : DataInputFormat.readData(archive.open(step.data()));
      RowStates states =
          step.states().isEmpty()
              ? RowStates.NONE
              : DataInputFormat.readStates(
                  archive.open(step.states()), data == null ? Integer.MAX_VALUE : data.size());
      steps.add(
          new Step(step.call().strip(), Objects.requireNonNull(step.variable()), data, states));
    }
    var attachments = new Attachments();
    for (ProjectManifest.Attachment file : manifest.attachments()) {
      attachments.put(
          file.name(), bytes(archive, file.entry(), (int) Math.min(1 << 30, Memory.left() / 3)));
    }
    Map<String, Value> options = new HashMap<>();
    for (Statement line : Parser.parse(manifest.options())) {
      var setting = (Expr.Assignment) line.expression();
      options.put(setting.variable(), Style.constant(setting.value()));
    }
    List<PlotEntry> plots =
        manifest.plots().stream()
            .map(
                plot ->
                    new PlotEntry(
                        plot.id(), plot.call().strip(), Math.min(plot.stepsSeen(), steps.size())))
            .toList();
    if (plots.stream().map(PlotEntry::id).filter(id -> id.matches("[\\w-]+")).distinct().count()
        != plots.size()) {
      throw new IOException("its plots have no proper ids");
    }
    return new Stored(
        new Project(steps, plots, new Style(options)), attachments, List.copyOf(manifest.layout()));
  }

  private static byte[] bytes(Archive archive, String name, int most) throws IOException {
    try (InputStream in = archive.open(name)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new Refusal("Its entry " + name + " unpacks to more than the memory can hold.");
      }
      return bytes;
    }
  }
}
