package org.plotbench.ui.plot;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * Names what lies under the pointer. It is painted on the canvas, so that it follows without delay.
 */
final class HoverTip {
  private static final int OFFSET = 14;
  private static final int PADDING = 5;

  private final PlotCanvas canvas;
  private final Background finder = Background.quiet("Finding what is under the pointer");
  private String text = "";
  private Point at;

  HoverTip(PlotCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseExit, event -> hide());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  void update(int x, int y) {
    var point = new Point(x, y);
    at = point;
    canvas
        .shown()
        .ifPresent(
            shown ->
                finder.submit(
                    host -> {
                      LiveScene live = shown.live();
                      String found = live.tooltipAt(x, y, Workspace.analysis().selection());
                      Selection rows = live.followsHover() ? live.rowsAt(x, y) : Selection.NONE;
                      Ui.later(
                          canvas,
                          () -> {
                            if (at != null && !(found + text).isEmpty()) {
                              text = found;
                              canvas.hover(rows);
                              canvas.redraw();
                            }
                          });
                    }));
  }

  void hide() {
    at = null;
    text = "";
    canvas.hover(Selection.NONE);
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (at == null || text.isEmpty()) {
      return;
    }
    Point room = canvas.getSize();
    int letters =
        Math.max(
            10,
            (int) ((room.x - 2 * PADDING) / gc.getFontMetrics().getAverageCharacterWidth() / 1.1));
    String wrapped =
        text.replaceAll("(?m)(?=.{" + (letters + 1) + "})(.{1," + letters + "}) ", "$1\n");
    Point size = gc.textExtent(wrapped);
    int width = size.x + 2 * PADDING;
    int height = size.y + 2 * PADDING;
    int x = Math.max(0, Math.min(at.x + OFFSET, room.x - width - 1));
    int y = at.y + OFFSET + height < room.y ? at.y + OFFSET : Math.max(0, at.y - OFFSET - height);
    gc.setAlpha(235);
    gc.setBackground(Themes.color(Colour.INK));
    gc.fillRoundRectangle(x, y, width, height, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(Themes.color(Colour.WHITE));
    gc.drawText(wrapped, x + PADDING, y + PADDING, true);
  }
}
