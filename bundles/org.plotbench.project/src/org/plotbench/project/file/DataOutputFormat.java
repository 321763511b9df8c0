package org.plotbench.project.file;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Progress;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;

/**
 * Writes data sets and row states in binary, exactly. The manual's page on projects gives the
 * format.
 */
final class DataOutputFormat {
  private static final int BLOCK = 8192;

  private final DataOutputStream out;

  private DataOutputFormat(OutputStream stream) {
    out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 16));
  }

  static void write(DataSet data, OutputStream stream) throws IOException {
    var format = new DataOutputFormat(stream);
    format.columns(data.columns());
    RowOrigin origin = data.rows().origin();
    IntFunction<String> name = position -> origin.name(data.rows().row(position));
    boolean named =
        IntStream.range(0, data.size())
            .anyMatch(position -> !name.apply(position).equals(Integer.toString(position + 1)));
    format.columns(
        named ? Map.of("names", FactorColumn.ofText(data.size(), name::apply)) : Map.of());
    format.out.flush();
  }

  static void write(RowStates states, OutputStream stream) throws IOException {
    var format = new DataOutputFormat(stream);
    for (RowSet rows : List.of(states.excluded(), states.hidden(), states.labelled())) {
      format.rows(rows);
    }
    format.out.writeInt(states.colours().size());
    for (var colour : states.colours().entrySet()) {
      format.text(colour.getKey());
      format.rows(colour.getValue());
    }
    format.out.flush();
  }

  private void columns(Map<String, Column> columns) throws IOException {
    out.writeInt(columns.size());
    for (var named : columns.entrySet()) {
      Column column = named.getValue();
      text(named.getKey());
      text(
          column instanceof FactorColumn factor && factor.isPlainText()
              ? "text"
              : column.type().label());
      out.writeInt(column.size());
      if (column instanceof NumberColumn || column instanceof DateColumn) {
        numbers(column.numbers());
      } else {
        codes(column.asFactor());
      }
      columns(column.attributes().all());
    }
  }

  private void numbers(double[] values) throws IOException {
    var block = ByteBuffer.allocate(BLOCK * Double.BYTES);
    for (int from = 0; from < values.length; from += BLOCK) {
      Progress.checkCancelled();
      int count = Math.min(BLOCK, values.length - from);
      block.asDoubleBuffer().put(values, from, count);
      out.write(block.array(), 0, count * Double.BYTES);
    }
  }

  private void codes(FactorColumn factor) throws IOException {
    out.writeInt(factor.levels().size());
    for (String level : factor.levels()) {
      text(level);
    }
    boolean narrow = factor.levels().size() <= Byte.MAX_VALUE;
    var block = ByteBuffer.allocate(BLOCK * Integer.BYTES);
    for (int index = 0; index < factor.size(); index++) {
      if (narrow) {
        block.put((byte) factor.code(index));
      } else {
        block.putInt(factor.code(index));
      }
      if (!block.hasRemaining() || index == factor.size() - 1) {
        out.write(block.array(), 0, block.position());
        block.clear();
      }
    }
  }

  private void rows(RowSet rows) throws IOException {
    out.writeInt(rows.words().length);
    for (long word : rows.words()) {
      out.writeLong(word);
    }
  }

  private void text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
