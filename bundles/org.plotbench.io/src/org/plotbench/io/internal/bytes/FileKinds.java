package org.plotbench.io.internal.bytes;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.plotbench.data.Refusal;

/** Says what a file is when it is not delimited text. */
public final class FileKinds {
  private static final String PICTURE = "It is a picture, not a table.";
  private static final String ARCHIVE = "It is an archive, not a table. Unpack it first.";
  private static final String[][] BY_START = {
    {"\u0089PNG", PICTURE},
    {"\u00FF\u00D8\u00FF", PICTURE},
    {"GIF87a", PICTURE},
    {"GIF89a", PICTURE},
    {"II*\0", PICTURE},
    {"MM\0*", PICTURE},
    {"<svg", PICTURE},
    {"%PDF-", "It is a PDF document, not a table."},
    {
      "\u00D0\u00CF\u0011\u00E0",
      "It is an old Excel workbook (.xls), a workbook with a password, or another Office file. Save it as .xlsx without a password, or as CSV."
    },
    {
      "PK\3\4",
      "It is an Excel workbook or another zip archive, not text. Workbooks are read by read.xlsx, of the feature Plotbench Excel Reader."
    },
    {
      "PAR1\u0015",
      "It is a Parquet file, not text. Those are read by read.parquet, of the feature Plotbench SQL and Parquet."
    },
    {"$FL2", "It is an SPSS file, for which no reader is installed. Save it as CSV."},
    {"<stata_dta>", "It is a Stata file, for which no reader is installed. Save it as CSV."},
    {
      "SQLite format 3",
      "It is an SQLite database, not a table. Install its JDBC driver and use query."
    },
    {
      "RDX",
      "It holds R objects, for which no reader is installed. Save the table with R's write.csv."
    },
    {
      "X\n\0\0",
      "It holds an R object, for which no reader is installed. Save the table with R's write.csv."
    },
    {"\u001F\u008B", "It is gzipped twice. Unpack it first."},
    {"BZh91AY", ARCHIVE},
    {"\u00FD7zXZ", ARCHIVE},
    {"7z\u00BC\u00AF", ARCHIVE},
    {"(\u00B5/\u00FD", ARCHIVE},
    {"<?xml", "It is XML, not a table."},
    {"<!DOCTYPE", "It is a web page, not a table."},
    {"<!doctype", "It is a web page, not a table."},
    {"<html", "It is a web page, not a table."},
  };

  private FileKinds() {}

  /** Refuses, saying what they are, bytes that are no text; {@code wide} text has zero bytes. */
  static void requireText(Bytes bytes, boolean wide) {
    String start = new String(bytes.slice(0, 4096), StandardCharsets.ISO_8859_1);
    for (String[] kind : BY_START) {
      if (start.startsWith(kind[0]) && (!kind[0].equals("RDX") || start.contains("\0"))) {
        throw new Refusal(kind[1]);
      }
    }
    if (isJson(start)) {
      throw new Refusal("It is JSON, not a table of delimited text.");
    }
    int controls = 0;
    for (int at = 0; at < start.length(); at++) {
      char c = start.charAt(at);
      controls += c < '\t' || c > '\r' && c < 0x1A ? 1 : 0;
    }
    if (!wide && controls > 2 + start.length() / 32) {
      throw new Refusal("It holds binary data, not a table.");
    }
  }

  private static boolean isJson(String start) {
    return (start.startsWith("{") || start.startsWith("["))
        && Pattern.compile("(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:").matcher(start).lookingAt();
  }
}
