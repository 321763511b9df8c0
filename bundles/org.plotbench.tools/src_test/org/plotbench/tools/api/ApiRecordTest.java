package org.plotbench.tools.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ApiRecordTest {
  private final ApiRecord api = new ApiRecord(Path.of("../.."));

  private static Set<String> without(Set<String> lines, Set<String> others) {
    lines.removeAll(others);
    return lines;
  }

  @Test
  void nothingThatWasPromisedIsGone() throws IOException {
    assertEquals(
        Set.of(), without(api.recorded(), api.current()), "These changes break the recorded API");
  }

  @Test
  void allThatIsNewIsRecorded() throws IOException {
    assertEquals(
        Set.of(),
        without(api.current(), api.recorded()),
        "releng/docs records these, which then are promises");
  }

  @Test
  void noExportedSignatureNamesAnInternalType() throws IOException {
    assertEquals(
        List.of(), api.current().stream().filter(line -> line.contains(".internal.")).toList());
  }
}
