package org.plotbench.ui.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Numbers;
import org.plotbench.ui.support.Ui;

/** Puts the levels of a factor in another order. */
final class LevelsDialog extends Dialog {
  private final String column;
  private final List<String> levels;
  private final Map<String, Integer> counts = new HashMap<>();
  private org.eclipse.swt.widgets.List list;

  private LevelsDialog(String column, FactorColumn factor) {
    super(Ui.shell());
    this.column = column;
    levels = new ArrayList<>(factor.levels());
    int[] byCode = factor.counts();
    levels.forEach(level -> counts.put(level, byCode[counts.size()]));
  }

  static Optional<List<String>> ask(String column, FactorColumn factor) {
    var dialog = new LevelsDialog(column, factor);
    return dialog.open() == OK ? Optional.of(dialog.levels) : Optional.empty();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Levels of " + column);
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    list = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(1, 6).hint(260, 260).applyTo(list);
    button(area, "Move &Up", () -> move(-1));
    button(area, "Move &Down", () -> move(1));
    button(area, "By &Count", () -> levels.sort(Comparator.comparing(counts::get).reversed()));
    button(area, "By &Name", () -> levels.sort(String.CASE_INSENSITIVE_ORDER));
    button(area, "&Reverse", () -> Collections.reverse(levels));
    fill(levels.stream().findFirst().orElse(""));
    return area;
  }

  private void button(Composite parent, String label, Runnable change) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(label);
    setButtonLayoutData(button);
    button.addListener(
        SWT.Selection,
        event -> {
          String chosen = list.getSelectionIndex() < 0 ? "" : levels.get(list.getSelectionIndex());
          change.run();
          fill(chosen);
        });
  }

  private void move(int by) {
    int from = list.getSelectionIndex();
    if (from >= 0 && from + by >= 0 && from + by < levels.size()) {
      Collections.swap(levels, from, from + by);
    }
  }

  private void fill(String chosen) {
    list.setItems(
        levels.stream()
            .map(level -> level + "  (" + Numbers.grouped(counts.get(level)) + ")")
            .toArray(String[]::new));
    list.setSelection(levels.indexOf(chosen));
  }
}
