package org.plotbench.tools.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.plot.Page;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#\\s]*)(?:#([^)]+))?\\)");

  private final Manual manual = new Manual(Path.of("../.."));

  @Test
  void theReferenceIsUpToDate() throws IOException {
    assertTrue(
        ReferencePage.of(Bench.installation()).equals(Files.readString(manual.reference())),
        "releng/docs writes it anew");
  }

  @TestFactory
  Stream<DynamicTest> everyExampleRuns(@TempDir Path folder) throws IOException {
    return manual.samples().stream()
        .map(
            sample ->
                DynamicTest.dynamicTest(
                    sample.page().getFileName() + ": " + sample.script(),
                    () -> {
                      List<Page> pages = new Bench(folder).run(sample.script()).pages();
                      pages.forEach(
                          page -> PlotChecks.checkScene(page.layOut(720, 480), sample.script()));
                      assertFalse(sample.picture().isPresent() && pages.isEmpty());
                    }));
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : manual.pages()) {
      for (MatchResult link :
          LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\\n]*`", ""))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || link.group(2) != null && !anchors(target).contains(link.group(2))) {
          broken.add(page.getFileName() + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> ReferencePage.anchor(line.replaceAll("^#+ ", "")))
        .toList();
  }
}
