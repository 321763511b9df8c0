package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.data.Column;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.Value;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Case;

class CasesTest {
  @TestFactory
  Stream<DynamicTest> casesWithKnownAnswers() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(each -> DynamicTest.dynamicTest(each.toString(), each::check));
  }

  @TestFactory
  Stream<DynamicTest> expressionsGiveWhatRGives() throws IOException {
    return Files.readAllLines(Path.of("src_test/cases/language/as-in-r.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            parts ->
                DynamicTest.dynamicTest(parts[0], () -> compare(parts[0], parts[1].split("\\|"))));
  }

  private static void compare(String expression, String[] expected) {
    Column column = ((Value.Vector) new Bench().run(expression).last()).column();
    assertEquals(expected.length, column.size());
    for (int index = 0; index < expected.length; index++) {
      if (column instanceof NumberColumn && column.isPresent(index)) {
        double number = Double.parseDouble(expected[index]);
        assertEquals(
            number, column.number(index), 1e-12 * Math.max(1, Math.abs(number)), expression);
      } else {
        assertEquals(expected[index], column.text(index), expression);
      }
    }
  }
}
