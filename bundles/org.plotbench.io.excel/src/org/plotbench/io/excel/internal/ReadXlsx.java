package org.plotbench.io.excel.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Sheet;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.io.CellGrid;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/** The reader of Excel workbooks. */
public final class ReadXlsx implements DataReader {
  private static final Parameter<SheetChoice> SHEET =
      Parameter.optional(
              "sheet",
              Types.TEXT
                  .<SheetChoice>map(SheetChoice.Named::new)
                  .or(Types.whole(1, Integer.MAX_VALUE).map(SheetChoice.Numbered::new))
                  .describedAs("the name or number of a sheet"),
              "The sheet; by default the first visible one that holds a table.")
          .labelled("Sheet");
  private static final Parameter<CellRange> RANGE =
      Parameter.optional(
              "range",
              ValueType.of(
                      "cells such as \"B3:F40\", \"B:F\", \"3:40\" or \"B3\"",
                      value -> Types.TEXT.accept(value).flatMap(CellRange::parse))
                  .editedBy(Editor.Simple.TEXT),
              "The cells of the table, with its names; a single cell is its top left corner.")
          .labelled("Range");

  @Override
  public Signature signature() {
    return CellGrid.withParameters(
        Signature.of(
            "Reads a sheet of an Excel workbook. What is not given is guessed.",
            FILE,
            SHEET,
            RANGE));
  }

  @Override
  public Reading call(Arguments arguments) {
    Path file = DataReader.file(arguments);
    Optional<SheetChoice> wanted = arguments.find(SHEET);
    Optional<CellRange> range = arguments.find(RANGE);
    var grid = new CellGrid(arguments);
    String task = "Reading " + file.getFileName();
    Progress progress = arguments.session().host().progress();
    progress.report(task, 0);
    try (Workbook workbook = Workbook.open(file)) {
      Sheet sheet =
          wanted.isPresent() ? wanted.get().among(workbook.sheets()) : workbook.firstTable();
      List<String> names = workbook.sheets().stream().map(Sheet::getName).toList();
      if (wanted.isEmpty() && names.size() > 1) {
        arguments
            .notes()
            .add(
                "Of the sheets "
                    + String.join(", ", names)
                    + ", this is "
                    + sheet.getName()
                    + "; sheet changes that.");
      }
      var cells = new SheetCells(grid, range.orElse(CellRange.ALL), workbook.countsFrom1904());
      workbook.visit(sheet, cells::add);
      cells.report(arguments.notes());
      progress.report(task, 0.9);
      return grid.read(
          "read.xlsx",
          List.of(
              new Reading.Choice(
                  SHEET.name(),
                  Value.ofText(sheet.getName()),
                  "sheet " + (names.indexOf(sheet.getName()) + 1) + " of " + names.size(),
                  names.stream().<Value>map(Value::ofText).toList()),
              new Reading.Choice(
                  RANGE.name(),
                  arguments.value(RANGE),
                  range.isPresent() ? "part of the sheet" : "the whole sheet",
                  List.of())),
          range.isPresent());
    } catch (Refusal refusal) {
      throw new Refusal(
          "Cannot read " + arguments.get(FILE) + ". " + refusal.getMessage(), refusal);
    } finally {
      progress.report(task, 1);
    }
  }
}
