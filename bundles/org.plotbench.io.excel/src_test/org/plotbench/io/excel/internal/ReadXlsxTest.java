package org.plotbench.io.excel.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.io.CsvWriter;
import org.plotbench.io.Reading;
import org.plotbench.testkit.Bench;

class ReadXlsxTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @Test
  void datesOfBothEpochs() throws IOException {
    var book =
        sheet("d", "1@1", "59@1", "61@1", "45352.75@2")
            .styles("14", "[$-407]dd\\.mm\\.yyyy hh:mm;@");
    assertEquals("d/1900-01-01/1900-02-28/1900-03-01/2024-03-01T18:00:00", read(book, ""));
    assertEquals(
        "d/1904-01-02/2024-03-01", read(sheet("d", "1@1", "43890@1").styles("14").from1904(), ""));
  }

  @Test
  void otherFormats() throws IOException {
    var book =
        sheet("time|span|zip|share|days|big", "0.5@1|1.5@2|1067@3|0.12@4|3@5|1.2345678901234567E19")
            .styles("20", "[h]:mm", "00000", "9", "[Red]0 \"days\"");
    assertEquals(
        "time,span,zip,share,days,big/12:00:00,36:00:00,01067,0.12,3,"
            + Numbers.exact(1.2345678901234567E19),
        read(book, ""));
  }

  @Test
  void formulasGiveTheirStoredResultsAndErrorsAreMissing() throws IOException {
    var book =
        sheet(
            "n|t|l",
            "><f>1+1</f><v>2</v>| t='str'><f>A1</f><v>n</v>| t='b'><v>1</v>",
            " t='e'><f>1/0</f><v>#DIV/0!</v>| t='e'><v>#N/A</v>| t='b'><f>A1=0</f><v>0</v>",
            "><f>1+2</f>|x|",
            "><f>1+2</f><v/>|y|");
    assertEquals("n,t,l/2,n,TRUE/NA,NA,FALSE/NA,x,NA/NA,y,NA", read(book, ""));
    assertNote("2 cells with an error, the first in A3 (#DIV/0!)");
    assertNote("2 formulas without a stored result, the first in A4");
  }

  @Test
  void sharedAndRichTextWithoutItsPhoneticGuide() throws IOException {
    var book =
        sheet("t|n", " t='s'><v>0</v>|1", " t='s'><v>1</v>|2", "a \"b\"_x000A_c|3")
            .part(
                "sharedStrings",
                "<sst><si><r><t>bo</t></r><r><t>ld</t></r></si><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>");
    assertEquals("t,n/bold,1/東京,2/\"a \"\"b\"\"/c\",3", read(book, ""));
  }

  @Test
  void titlesUnitsGapsAndTotalsAreTreatedAsInText() throws IOException {
    var book = sheet("|Survey", "", "|name|mass", "||kg", "|a|1", "", "|b|2", "|c", "|Total|3");
    assertEquals("name,mass/a,1/b,2/c,NA", read(book, ""));
    assertNote("starts on row 3");
    assertNote("row 9 is left out");
    assertEquals("name,mass/a,1/b,2/c,NA/Total,3", read(book, ", skip=2, totals=FALSE"));
  }

  @Test
  void numbersAndDatesStoredAsText() throws IOException {
    assertEquals(
        "x,n/1.5,1.234/2.25,1200",
        read(sheet("x|n", "1,5|1.234", "2.25| t='str'><v>1.200</v>"), ""));
    assertNote("decimal comma");
    assertEquals(
        "x,d/1.5,2024-02-01/2.25,2024-03-01",
        read(sheet("x|d", "1,5|1/2/2024", "2.25|1/3/2024"), ", dec=',', dateFormat='%d/%m/%Y'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "B2:C3;b,c/2,3",
        "$b$2;b,c/2,3/5,6",
        "2:3;a,b,c/1,2,3",
        "A2:A;a/1/4",
        "B:C;b,c/2,3/5,6"
      })
  void ranges(String range, String expected) throws IOException {
    assertEquals(
        expected, read(sheet("Title", "a|b|c", "1|2|3", "4|5|6"), ", range='" + range + "'"));
  }

  @Test
  void theFirstVisibleTableIsReadUnlessASheetIsNamed() throws IOException {
    var book =
        new WorkbookFile()
            .sheet("name='Notes'", "Read me", "More prose")
            .sheet("name='Old' state='hidden'", "o", "1", "2")
            .sheet("name='Data'", "x", "3", "4");
    assertEquals("x/3/4", read(book, ""));
    assertNote("Notes, Old, Data");
    assertEquals("o/1/2", read(book, ", sheet=2"));
    assertEquals("o/1/2", read(book, ", 'old'"));
    assertEquals(
        3, Reading.of(bench.session(), "book.xlsx").choices().get(0).alternatives().size());
    assertRefused(", sheet='Dta'", "only Notes, Old, Data");
    assertRefused(", sheet=4", "no sheet 4");
    assertRefused(", range='C3:A1'", "range must be");
    assertRefused(", range='X9'", "empty");
  }

  @Test
  void otherArchivesAreNamed() throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("book.xlsx")))) {
      zip.putNextEntry(new ZipEntry("data.csv"));
    }
    assertRefused("", "Unpack it");
    Files.writeString(folder.resolve("book.xlsx"), "a,b\n1,2\n");
    assertEquals("read.csv", Reading.readerFor(bench.session(), "book.xlsx"));
  }

  @Test
  void limits() throws IOException {
    sheet("a", "x".repeat(17 << 20)).write(folder);
    assertRefused("", "16 MB");
    sheet(
            "a",
            " t='inlineStr'><is>"
                + ("<r><t>" + "x".repeat(1 << 20) + "</t></r>").repeat(17)
                + "</is>")
        .write(folder);
    assertRefused("", "16 MB");
    sheet("a", "><v>1</v></c>" + "<c/>".repeat(100_000) + "<c>").write(folder);
    assertRefused("", "100,000 columns");
    sheet("a", "><v>1</v></c><c r='ZZZZZZ2'>").write(folder);
    assertRefused("", "100,000 columns");
    assertEquals(
        "a/1",
        read(
            sheet("a", "1")
                .part("calcChain", "<calcChain>" + "<c r='A2'/>".repeat(100_001) + "</calcChain>"),
            ""));
    Path file = sheet("a", "1").write(folder);
    var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int statedSize = new String(bytes.array(), StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
    Files.write(file, bytes.putInt(statedSize, -2).array());
    assertRefused("", "unpacks to more than the memory");
    Files.write(file, bytes.putInt(statedSize, 10).array());
    assertRefused("", "damaged");
  }

  @Test
  void entitiesReachNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    sheet("t", " t='s'><v>0</v>")
        .part(
            "sharedStrings",
            "<!DOCTYPE sst [<!ENTITY e SYSTEM '"
                + other.toUri()
                + "'>]><sst><si><t>&e;</t></si></sst>")
        .write(folder);
    assertRefused("", "damaged");
  }

  @Test
  void aDamagedFileGivesTheWholeTableOrARefusal() throws IOException {
    Path file = sheet("a|b", "1|x", "2|y").write(folder);
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Files.write(file, damaged);
      try {
        assertArrayEquals(
            new double[] {1, 2},
            bench.table("read.xlsx('book.xlsx')", "rows").column("a").numbers());
      } catch (Refusal refusal) {
        assertTrue(refusal.getMessage().contains("Cannot read book.xlsx"), refusal.getMessage());
      }
    }
  }

  private static WorkbookFile sheet(String... rows) {
    return new WorkbookFile().sheet("name='Data'", rows);
  }

  private String read(WorkbookFile book, String arguments) throws IOException {
    book.write(folder);
    var out = new StringWriter();
    CsvWriter.EXACT.write(bench.table("read('book.xlsx'" + arguments + ")", "rows"), out);
    return out.toString().strip().replace('\n', '/');
  }

  private void assertNote(String words) {
    assertTrue(bench.notes().contains(words), bench.notes());
  }

  private void assertRefused(String arguments, String words) {
    String message = bench.refusal("read('book.xlsx'" + arguments + ")");
    assertTrue(message.contains(words), message);
  }
}
