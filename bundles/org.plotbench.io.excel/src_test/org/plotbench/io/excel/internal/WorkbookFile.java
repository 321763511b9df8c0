package org.plotbench.io.excel.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the parts of a workbook as ECMA-376 lays them out. */
final class WorkbookFile {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations = new StringBuilder();
  private final StringBuilder types = new StringBuilder();
  private String properties = "";

  /**
   * Adds a sheet of rows such as {@code "a|1|2@1"}: text, a number, a number in style 1. A cell may
   * also be raw XML after "c".
   */
  WorkbookFile sheet(String attributes, String... rows) {
    var xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 0; row < rows.length; row++) {
      xml.append("<row r='").append(row + 1).append("'>");
      String[] cells = rows[row].split("\\|");
      for (int column = 0; column < cells.length; column++) {
        xml.append("<c r='")
            .append((char) ('A' + column))
            .append(row + 1)
            .append("'")
            .append(content(cells[column]))
            .append("</c>");
      }
      xml.append("</row>");
    }
    int id = parts.size();
    parts.put("xl/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    sheets.append("<sheet %s sheetId='%s' r:id='r%s'/>".formatted(attributes, id, id));
    relations.append("<Relationship Id='r%s' Target='sheet%s.xml'/>".formatted(id, id));
    return this;
  }

  private static String content(String cell) {
    if (cell.contains("<")) {
      return cell;
    }
    if (cell.matches("-?[\\d.E]+(@\\d)?")) {
      String[] number = (cell + "@0").split("@");
      return " s='" + number[1] + "'><v>" + number[0] + "</v>";
    }
    return cell.isEmpty() ? ">" : " t='inlineStr'><is><t>" + cell + "</t></is>";
  }

  /** Styles from 1 on, each the number of a built-in format or the code of another. */
  WorkbookFile styles(String... formats) {
    var codes = new StringBuilder();
    var styles = new StringBuilder("<xf numFmtId='0'/>");
    for (int index = 0; index < formats.length; index++) {
      boolean builtIn = formats[index].matches("[1-9]\\d*");
      String id = builtIn ? formats[index] : String.valueOf(164 + index);
      codes.append(
          builtIn ? "" : "<numFmt numFmtId='%s' formatCode='%s'/>".formatted(id, formats[index]));
      styles.append("<xf numFmtId='").append(id).append("'/>");
    }
    return part(
        "styles",
        "<styleSheet><numFmts>"
            + codes
            + "</numFmts><cellXfs>"
            + styles
            + "</cellXfs></styleSheet>");
  }

  WorkbookFile part(String name, String xml) {
    parts.put("xl/" + name + ".xml", xml);
    types.append(
        "<Override PartName='/xl/%s.xml' ContentType='%s+xml'/>".formatted(name, TYPE + name));
    return this;
  }

  WorkbookFile from1904() {
    properties = "<workbookPr date1904='true'/>";
    return this;
  }

  Path write(Path folder) throws IOException {
    parts.put("[Content_Types].xml", "<Types>" + types + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + properties
            + "<sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    Path file = folder.resolve("book.xlsx");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
