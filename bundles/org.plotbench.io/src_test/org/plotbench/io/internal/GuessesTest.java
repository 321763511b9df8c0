package org.plotbench.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.io.Reading;

/** The rules for delimited text, one small file each. */
class GuessesTest {
  private static final String AB = "a:number=1|3 b:number=2|4";

  @TempDir Path folder;
  private final List<DynamicTest> tests = new ArrayList<>();

  @TestFactory
  List<DynamicTest> separatorsAndQuotes() {
    reads("a,b\n1,2\n3,4", AB, "");
    reads("a;b\r\n1;2\r\n3;4\r\n", AB, "semicolons");
    reads("a\tb\r1\t2\r3\t4\r", AB, "tabs");
    reads("a|b\n1|2\n3|4\n", AB, "bars");
    reads("  a   b\n  1   2\n  3   4\n", AB, "blanks");
    reads("sep=:\na:b\n1:2\n3:4\n", AB, ":");
    reads("| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |\n", AB, "bars");
    reads("city\nNew York\nRome\nSan Jose\n", "city:factor=New York|Rome|San Jose", "");
    given("full name\nAnn Lee\nBo Chen\n", "sep='\\n'", "full name:factor=Ann Lee|Bo Chen");
    reads(
        "a,b\n\"x,\r\n\"\"y\"\"\",1\n5\" nail,2\n", "a:factor=x,\n\"y\"|5\" nail b:number=1|2", "");
    reads("a,b\n\"Big\" Joe,1\nAl,2\n", "a:factor=\"Big\" Joe|Al b:number=1|2", "");
    refuses("a,b\n1,2\n3,\"x\n4,y\n", "line 3");
    given("a:b\n1:2\n3:4\n", "sep=':'", AB);
    return tests;
  }

  @TestFactory
  List<DynamicTest> rowsAroundTheData() {
    reads("Survey of 2024\n\na,b\n1,2\n3,4\n", AB, "line 3");
    reads("# one, two\n# three\na,b\n1,2\n3,4\n", AB, "line 3");
    reads("```csv\na,b\n1,2\n3,4\n```\n", AB, "line 2");
    reads("Group,\na,b\n1,2\n3,4\n", AB, "skip");
    reads("1,2\n3,4\n", "V1:number=1|3 V2:number=2|4", "header");
    reads("a,b\nx,1,2\ny,3,4\n", AB, "row.names");
    reads("a\n1,5\n2,5\n", "a:number=1.5|2.5", "comma");
    reads("a,b\nkg,m\n1,2\n3,4\n", AB, "units");
    reads("a,b\n-,-\n1,2\n3,4\n", AB, "units");
    reads("n,a\nx,1\ny,3\nTotal,4\n", "n:factor=x|y a:number=1|3", "left out");
    reads("n,a\nx,1\ny,3\nMean,2\n", "n:factor=x|y a:number=1|3", "left out");
    reads("n,a\nx,1\ny,3\nTotal,9\n", "n:factor=x|y|Total a:number=1|3|9", "kept");
    reads(" a ,,a\n1,2,3\n", "a:number=1 V2:number=2 a.1:number=3", "repeated");
    reads("a,b,,\n1,2,,\n,,,\n3,4,,\n", AB, "empty row");
    reads("a,b\n1,2\n3\n5,6\n", "a:number=1|3|5 b:number=2|?|6", "line 3");
    refuses("a,b\n1,2\n3,4,5\n6,7\n", "line 3");
    refuses("\n \n", "empty");
    given("x,y\na,b\n1,2\n3,4\n", "skip=1", AB);
    given("a,b\nc,d\n", "header=FALSE", "V1:factor=a|c V2:factor=b|d");
    given("1,2\n3,4\n", "header=TRUE", "1:number=3 2:number=4");
    given("a,b\nkg,m\n1,2\n", "units=FALSE", "a:factor=kg|1 b:factor=m|2");
    given("n,a\nx,1\nTotal,1\n", "totals=FALSE", "n:factor=x|Total a:number=1|1");
    given("n,a,b\nx,1,2\ny,3,4\n", "row.names=1", AB);
    reads("a,b\n1,2\n3,4\n\nSource: our survey, 2024\n", AB, "line 5");
    reads("a,b\n1,2\n3,4\nTotal,6\n,\n* provisional,\nFigures are rounded,\n", AB, "footnotes");
    reads("n,a\nx,1\n\nAnn Lee\n", "n:factor=x|Ann Lee a:number=1|?", "short");
    given("n,a\nx,1\n\nNote: none\n", "footnotes=FALSE", "n:factor=x|Note: none a:number=1|?");
    reads("a,b\n(1.5),1\n2-,2\n(3),3\n", "a:factor=(1.5)|2-|(3) b:number=1|2|3", "negative");
    reads(
        "who  city\nAnn Lee  Rome\nBo  New York\n",
        "who  city:factor=Ann Lee  Rome|Bo  New York",
        "evenly");
    return tests;
  }

  @TestFactory
  List<DynamicTest> numbersAndMissingValues() {
    column("1|NA||n/a|Null|nan|.|-|#N/A|#DIV/0!", "number=1|?|?|?|?|?|?|?|?|?", "missing");
    column("DE|\"NA\"|NA|-", "factor=DE|NA|?|-", "");
    reads("\"a\",\"b\"\n\"DE\",\"1\"\n\"NA\",\"NA\"\n", "a:factor=DE|? b:number=1|?", "");
    column("\u00A01 |−2|１２|1e3|+.5|Inf", "number=1|-2|12|1000|0.5|Inf", "");
    column("\"1,234.5\"|12", "number=1234.5|12", "thousands");
    reads("a;b\n1.234,5;1\n2,25;2\n", "a:number=1234.5|2.25 b:number=1|2", "comma");
    reads(
        "a;b\n3.615;1\n365;2\n",
        "a:number=3615|365 b:number=1|2",
        "could have decimals or thousands");
    reads(
        "a;b\n3.615;1\n2.125;2\n",
        "a:number=3.615|2.125 b:number=1|2",
        "could have decimals or thousands");
    column("12%|5 %", "number=12|5", "%");
    column("$3|-$4.5", "number=3|-4.5", "$");
    column("$3|€4|$5", "factor=$3|€4|$5", "line 3");
    column("0300|1200", "factor=0300|1200", "code");
    column("9007199254740993|1", "factor=9007199254740993|1", "code");
    column("1|2|about 3|4", "factor=1|2|about 3|4", "\"about 3\" on line 4");
    given("a,b\n-99,2\n3,4\n", "na.strings=-99", "a:number=?|3 b:number=2|4");
    given("a;b\n1.234;2\n", "dec=','", "a:number=1234 b:number=2");
    given("a,b\n01,2\n03,4\n", "colClasses='number'", AB);
    given("a,b\n1,2\n", "colClasses='character'", "a:factor=1 b:factor=2");
    return tests;
  }

  @TestFactory
  List<DynamicTest> logicalsDatesAndLevels() {
    column("true|FALSE|True", "logical=TRUE|FALSE|TRUE", "");
    column("F|F", "factor=F|F", "");
    column("F|M", "factor=F|M", "");
    column("2024-03-01|2024-03-01 12:30", "date=2024-03-01|2024-03-01T12:30:00", "");
    column("2024-03-01T01:00:00+02:00", "date=2024-02-29T23:00:00", "");
    column("13/01/2024|02/03/2024", "date=2024-01-13|2024-03-02", "day first");
    column(
        "1/13/2024 1:05 PM|2/3/2024 12:00 AM",
        "date=2024-01-13T13:05:00|2024-02-03",
        "month first");
    column("01.02.2024", "date=2024-02-01", "day first");
    column("5 Jan 2024|17 March 2023", "date=2024-01-05|2023-03-17", "day first");
    column("01/02/2024|03/04/2024", "factor=01/02/2024|03/04/2024", "dateFormat");
    column("13/01/2024|01/14/2024", "factor=13/01/2024|01/14/2024", "dateFormat");
    given("a,b\n01/02/2024,1\n", "dateFormat='%m/%d/%Y'", "a:date=2024-01-02 b:number=1");
    reads("date,b\n45365,1\n", "date:number=45365 b:number=1", "spreadsheet's dates");
    column(" é |e\u0301", "factor=é|é", "");
    column("Yes|yes", "factor=Yes|yes", "stay apart");
    return tests;
  }

  @Test
  void unitsGoIntoTheLabel() {
    Column depth = new Desk(folder).read("depth,b\n[m],kg\n1,2\n", "").column("depth");
    assertEquals("depth (m)", depth.attributes().find(Attributes.LABEL).orElseThrow().text(0));
  }

  @Test
  void aPlotThatNeedsNumbersLearnsWhyThereAreNone() {
    var text = (FactorColumn) new Desk(folder).read("a,b\n1,1\n2,1\nn.d.,1\n", "").column("a");
    assertTrue(text.notNumeric("a").getMessage().contains("\"n.d.\" on line 4"));
  }

  @Test
  void theChoicesAsArgumentsGiveTheSameTable() {
    var desk = new Desk(folder);
    byte[] file =
        "Titel\n\nTag;Maß;PLZ\n;kg;\n13.01.2024;1,5;01067\n14.01.2024;2,5;10115\n"
            .getBytes(Charset.forName("windows-1252"));
    Reading guessed = desk.reading(file, "");
    guessed.choices().forEach(choice -> desk.with(choice.argument(), choice.value()));
    String arguments =
        guessed.choices().stream()
            .map(choice -> choice.argument() + "=" + choice.argument())
            .collect(Collectors.joining(", "));
    String expected = "Tag:date=2024-01-13|2024-01-14 Maß:number=1.5|2.5 PLZ:factor=01067|10115";
    assertEquals(expected, Desk.spell(guessed.data()));
    assertEquals(expected, Desk.spell(desk.reading(file, arguments).data()));
  }

  /**
   * Reads a column beside a row number; a note must contain the word, and without a word there must
   * be none.
   */
  private void column(String cells, String expected, String note) {
    String[] lines = cells.split("\\|", -1);
    String text =
        IntStream.range(0, lines.length)
            .mapToObj(row -> row + "," + lines[row] + "\n")
            .collect(Collectors.joining("", "i,x\n", ""));
    check(text, "", data -> data.select(List.of("x")), "x:" + expected, Optional.of(note));
  }

  private void reads(String text, String expected, String note) {
    check(text, "", data -> data, expected, Optional.of(note));
  }

  private void given(String text, String arguments, String expected) {
    check(text, arguments, data -> data, expected, Optional.empty());
  }

  private void check(
      String text,
      String arguments,
      UnaryOperator<DataSet> part,
      String expected,
      Optional<String> note) {
    tests.add(
        DynamicTest.dynamicTest(
            text.replace('\n', '¶') + arguments,
            () -> {
              var desk = new Desk(folder);
              assertEquals(expected, Desk.spell(part.apply(desk.read(text, arguments))));
              note.ifPresent(
                  word ->
                      assertTrue(
                          word.isEmpty() ? desk.notes().isEmpty() : desk.notes().contains(word),
                          desk.notes()));
            }));
  }

  private void refuses(String text, String word) {
    tests.add(
        DynamicTest.dynamicTest(
            "refuses " + word,
            () -> {
              String message = new Desk(folder).refusal(text.getBytes(StandardCharsets.UTF_8));
              assertTrue(message.contains(word), message);
            }));
  }
}
