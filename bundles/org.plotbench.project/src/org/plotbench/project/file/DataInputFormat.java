package org.plotbench.project.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Progress;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;

/**
 * Reads what {@link DataOutputFormat} writes. Each stated size is checked before memory is taken
 * for it.
 */
final class DataInputFormat {
  private static final int BLOCK = 8192;
  private static final int DEEPEST_ATTRIBUTES = 8;
  private static final int BYTES_PER_TEXT = 64;
  private static final String WHAT = "The project's data";

  private final DataInputStream in;

  private DataInputFormat(InputStream stream) {
    in = new DataInputStream(new BufferedInputStream(stream, 1 << 16));
  }

  static DataSet readData(InputStream stream) throws IOException {
    try (stream) {
      var format = new DataInputFormat(stream);
      Map<String, Column> columns = format.columns(0);
      Column names = format.columns(0).get("names");
      format.requireEnd();
      return names == null
          ? DataSet.of(columns)
          : DataSet.of(columns, RowIndex.of(new RowOrigin(names.size(), names::text)));
    }
  }

  static RowStates readStates(InputStream stream, int rows) throws IOException {
    try (stream) {
      var format = new DataInputFormat(stream);
      List<RowSet> sets = List.of(format.rows(rows), format.rows(rows), format.rows(rows));
      Map<String, RowSet> colours = new HashMap<>();
      for (int left = format.count(BYTES_PER_TEXT); left > 0; left--) {
        colours.put(format.text(), format.rows(rows));
      }
      format.requireEnd();
      return new RowStates(sets.get(0), sets.get(1), sets.get(2), colours);
    }
  }

  private Map<String, Column> columns(int depth) throws IOException {
    require(depth < DEEPEST_ATTRIBUTES);
    Map<String, Column> columns = new LinkedHashMap<>();
    for (int left = count(BYTES_PER_TEXT); left > 0; left--) {
      String name = text();
      String type = text();
      Column column =
          switch (type) {
            case "number" -> NumberColumn.of(numbers());
            case "date" -> DateColumn.of(numbers());
            case "factor", "text" -> codes().withPlainText(type.equals("text"));
            case "logical" -> logicals(codes());
            default -> throw new IOException("a column has an unknown type");
          };
      Attributes attributes = Attributes.NONE;
      for (var attribute : columns(depth + 1).entrySet()) {
        attributes = attributes.with(attribute.getKey(), attribute.getValue());
      }
      columns.put(name, column.withAttributes(attributes));
    }
    return columns;
  }

  private static Column logicals(FactorColumn codes) {
    return LogicalColumn.generate(codes.size(), index -> codes.number(index) - 1);
  }

  private double[] numbers() throws IOException {
    double[] values = new double[count(Double.BYTES)];
    for (int from = 0; from < values.length; from += BLOCK) {
      int count = Math.min(BLOCK, values.length - from);
      block(count * Double.BYTES).asDoubleBuffer().get(values, from, count);
    }
    return values;
  }

  private FactorColumn codes() throws IOException {
    int size = count(Integer.BYTES);
    List<String> levels = new ArrayList<>();
    for (int left = count(BYTES_PER_TEXT); left > 0; left--) {
      levels.add(text());
    }
    FactorColumn factor;
    if (levels.size() <= Byte.MAX_VALUE) {
      factor = FactorColumn.of(levels, block(size).array());
    } else {
      int[] codes = new int[size];
      for (int from = 0; from < size; from += BLOCK) {
        int count = Math.min(BLOCK, size - from);
        block(count * Integer.BYTES).asIntBuffer().get(codes, from, count);
      }
      factor = FactorColumn.of(levels, codes);
    }
    require(
        RowSet.where(size, index -> factor.code(index) < -1 || factor.code(index) >= levels.size())
            .isEmpty());
    return factor;
  }

  private RowSet rows(int size) throws IOException {
    long[] words = new long[count(2 * Long.BYTES)];
    for (int at = 0; at < words.length; at++) {
      words[at] = in.readLong();
    }
    RowSet rows = RowSet.ofWords(words);
    require(rows.next(size) < 0);
    return rows;
  }

  private String text() throws IOException {
    return new String(block(count(3)).array(), StandardCharsets.UTF_8);
  }

  private ByteBuffer block(int length) throws IOException {
    Progress.checkCancelled();
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private int count(int bytesEach) throws IOException {
    int count = in.readInt();
    require(count >= 0);
    return Memory.requireArray(count, bytesEach, WHAT);
  }

  /** Reading to the end is also what has the checksum checked. */
  private void requireEnd() throws IOException {
    require(in.read() < 0);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("its data are malformed");
    }
  }
}
