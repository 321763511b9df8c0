package org.plotbench.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.graphics.Colour;
import org.plotbench.lang.declare.Example;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** A thumbnail of each example that the installed plots declare. A click opens it live. */
public final class GalleryView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.gallery";

  private static final int GAP = 10;

  private final List<Example> examples = new ArrayList<>();
  private Canvas canvas;
  private Thumbnails thumbnails;
  private TextLayout caption;
  private int tileHeight;
  private int current;

  @Override
  public void createPartControl(Composite parent) {
    // Each plot's first example comes first, so that the first screens show the whole range.
    List<List<Example>> byPlot = Workspace.get().plots().values().stream().map(plot -> plot.asSignature().examples())
        .sorted(Comparator.comparingInt(own -> -own.size())).toList();
    for (int round = 0; round < byPlot.stream().mapToInt(List::size).max().orElse(0); round++) {
      for (List<Example> own : byPlot) {
        own.stream().skip(round).limit(1).forEach(examples::add);
      }
    }
    canvas = Themes.unstyled(new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED));
    thumbnails = new Thumbnails(canvas);
    caption = new TextLayout(parent.getDisplay());
    caption.setFont(JFaceResources.managerFor(canvas).create(FontDescriptor.createFrom(parent.getFont()).increaseHeight(-1)));
    caption.setWidth(Thumbnails.WIDTH);
    caption.setText("Two\nlines");
    tileHeight = Thumbnails.HEIGHT + caption.getBounds().height + GAP;
    canvas.addListener(SWT.Dispose, event -> caption.dispose());
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> scrollTo(canvas.getVerticalBar().getSelection()));
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.MouseMove, event -> point(event.x, event.y));
    canvas.addListener(SWT.MouseUp, event -> at(event.x, event.y).stream().filter(tile -> event.button == 1 && event.count == 1).forEach(this::open));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private int columns() {
    return Math.max(1, (canvas.getClientArea().width - GAP) / (Thumbnails.WIDTH + GAP));
  }

  private Rectangle bounds(int tile) {
    int pitch = (canvas.getClientArea().width - GAP) / columns();
    return new Rectangle(tile % columns() * pitch + (GAP + pitch - Thumbnails.WIDTH) / 2,
        GAP + tile / columns() * tileHeight - canvas.getVerticalBar().getSelection(), Thumbnails.WIDTH, tileHeight - GAP / 2);
  }

  private OptionalInt at(int x, int y) {
    return IntStream.range(0, examples.size()).filter(tile -> bounds(tile).contains(x, y)).findFirst();
  }

  private void scrollTo(int top) {
    int shown = Math.max(1, canvas.getClientArea().height);
    canvas.getVerticalBar().setValues(top, 0, GAP + (examples.size() + columns() - 1) / columns() * tileHeight, shown, 40, shown);
    canvas.redraw();
  }

  private void point(int x, int y) {
    OptionalInt tile = at(x, y);
    canvas.setCursor(tile.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    canvas.setToolTipText(tile.isPresent() ? Ui.literal(examples.get(tile.getAsInt()).script()) : null);
    current = tile.orElse(current);
    canvas.redraw();
  }

  private void key(Event event) {
    Integer step = Map.of(SWT.ARROW_LEFT, -1, SWT.ARROW_RIGHT, 1, SWT.ARROW_UP, -columns(), SWT.ARROW_DOWN, columns()).get(event.keyCode);
    if (step != null && current + step >= 0 && current + step < examples.size()) {
      current += step;
      Rectangle tile = bounds(current);
      scrollTo(canvas.getVerticalBar().getSelection() + Math.min(tile.y - GAP, Math.max(0, tile.y + tile.height - canvas.getClientArea().height)));
    } else if ((event.character == SWT.CR || event.character == ' ') && !examples.isEmpty()) {
      open(current);
    }
  }

  private void open(int tile) {
    Workspace.get().plot(examples.get(tile).script());
  }

  private void paint(GC gc) {
    gc.setBackground(Themes.color(Colour.WHITE));
    gc.fillRectangle(canvas.getClientArea());
    for (int tile = 0; tile < examples.size(); tile++) {
      Rectangle box = bounds(tile);
      if (box.intersects(canvas.getClientArea())) {
        thumbnails.of(examples.get(tile)).ifPresent(image -> gc.drawImage(image, box.x, box.y));
        gc.setForeground(Themes.color(Colour.rgb(tile == current ? 0x0072B2 : 0xD0D5DA)));
        gc.drawRectangle(box.x, box.y, Thumbnails.WIDTH - 1, Thumbnails.HEIGHT - 1);
        gc.setForeground(Themes.color(Colour.INK));
        caption.setText(examples.get(tile).title());
        if (caption.getLineCount() > 2) {
          caption.setText(caption.getText().substring(0, caption.getLineOffsets()[2] - 2).stripTrailing() + "…");
        }
        caption.draw(gc, box.x, box.y + Thumbnails.HEIGHT + 2);
      }
    }
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
