package org.plotbench.io.excel.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Sheet;
import org.plotbench.data.Refusal;

/** The sheet that a call asks for. */
sealed interface SheetChoice {
  /** That sheet; refuses if there is none. */
  Sheet among(List<Sheet> sheets);

  /** A sheet by its name, in any letter case, as Excel compares them. */
  record Named(String name) implements SheetChoice {
    @Override
    public Sheet among(List<Sheet> sheets) {
      return sheets.stream()
          .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(() -> absent('"' + name + '"', sheets));
    }
  }

  /** A sheet by its place, from 1. */
  record Numbered(int number) implements SheetChoice {
    @Override
    public Sheet among(List<Sheet> sheets) {
      if (number > sheets.size()) {
        throw absent(Integer.toString(number), sheets);
      }
      return sheets.get(number - 1);
    }
  }

  private static Refusal absent(String wanted, List<Sheet> sheets) {
    return new Refusal(
        "It has no sheet "
            + wanted
            + ", only "
            + sheets.stream().map(Sheet::getName).collect(Collectors.joining(", "))
            + ".");
  }
}
