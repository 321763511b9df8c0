package org.plotbench.ui.plot;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.plotbench.graphics.Colour;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** A plot's notes in one line, which a click unfolds. */
final class NotesLine extends CLabel {
  private List<String> notes = List.of();

  NotesLine(Composite parent) {
    super(parent, SWT.LEFT);
    Themes.unstyled(this);
    setMargins(8, 1, 4, 1);
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    addListener(SWT.MouseUp, event -> unfold());
  }

  void show(List<String> all) {
    notes = all;
    setText(Ui.literal(String.join("  ", all).replace('\n', ' ')));
    setToolTipText(Ui.literal(String.join("\n", all)));
    setBackground(Themes.color(Colour.rgb(0xF3F5F7)));
    setForeground(Themes.color(Colour.MUTED));
  }

  /** Adds the entry that unfolds the notes, if there are any. */
  void fill(IMenuManager menu) {
    if (!notes.isEmpty()) {
      menu.add(Ui.action("Show Notes", this::unfold));
    }
  }

  private void unfold() {
    MessageDialog.openInformation(getShell(), "Notes", Ui.literal(String.join("\n", notes)));
  }

  @Override
  protected String shortenText(GC gc, String text, int width) {
    String kept = text.substring(0, Math.min(text.length(), 400));
    while (kept.contains(" ") && gc.textExtent(kept + " …").x > width) {
      kept = kept.substring(0, kept.lastIndexOf(' '));
    }
    return kept.stripTrailing() + " …";
  }
}
