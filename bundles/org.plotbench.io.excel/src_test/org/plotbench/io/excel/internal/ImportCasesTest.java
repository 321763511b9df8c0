package org.plotbench.io.excel.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.testkit.Case;

/**
 * Files as people save them, through {@code read}, which picks between the readers of text and of
 * workbooks.
 */
class ImportCasesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(each -> DynamicTest.dynamicTest(each.toString(), each::check));
  }
}
