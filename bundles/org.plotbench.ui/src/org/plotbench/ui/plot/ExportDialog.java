package org.plotbench.ui.plot;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.PageSize;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.plot.Page;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Picture;
import org.plotbench.ui.support.Ui;

/** Exports a plot at a stated size, with a preview of just that layout. */
public final class ExportDialog extends Dialog {
  private static final List<String> UNITS = List.of("px", "mm", "cm", "in");
  private static final int COPY = IDialogConstants.CLIENT_ID;
  private static final Map<String, String> PRESETS = new LinkedHashMap<>();

  static {
    PRESETS.put("One column of a journal", "85x70mm");
    PRESETS.put("Two columns", "180x120mm");
    PRESETS.put("Slide", "1280x720px");
  }

  private final PlotCanvas.Shown shown;
  private final Background previewer = Background.quiet("Previewing");
  private Combo format;
  private Combo unit;
  private Combo dpi;
  private Text width;
  private Text height;
  private Button allVector;
  private Button allPages;
  private Label summary;
  private Picture preview;
  private String lastUnit = "px";

  /** A dialog for what a view shows. */
  public ExportDialog(Shell parent, PlotCanvas.Shown shown) {
    super(parent);
    this.shown = shown;
  }

  /** Puts a picture on the clipboard. */
  static void copy(Supplier<Scene> scene, double sharpness) {
    Workspace.get()
        .perform(
            "Copying the picture",
            host -> {
              ImageData data =
                  Picture.data(new LiveScene(scene.get(), sharpness / 96, Theme.LIGHT).picture());
              Ui.later(
                  () -> {
                    Ui.copy(data, ImageTransfer.getInstance());
                    Ui.status("The picture is on the clipboard.");
                  });
            });
  }

  /** Writes pages in a job. */
  public static void save(List<Page> pages, PageSize size, Format.Quality quality, Path file) {
    Workspace.get()
        .perform(
            "Exporting " + file.getFileName(),
            host -> {
              List<Scene> scenes =
                  pages.stream().map(page -> page.layOut(size.width(), size.height())).toList();
              List<Path> written = Format.of(file).orElseThrow().save(scenes, quality, file);
              host.notes()
                  .add(
                      "Wrote "
                          + file
                          + (written.size() > 1 ? " and " + (written.size() - 1) + " more." : "."));
            });
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Export Picture");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    var fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 6).applyTo(fields);
    GridDataFactory.fillDefaults().applyTo(fields);
    format = combo(fields, "&Format", SWT.READ_ONLY, List.of("PDF", "SVG", "PNG"));
    Combo preset =
        combo(
            fields,
            "Si&ze",
            SWT.READ_ONLY,
            Stream.concat(Stream.of("As on the screen"), PRESETS.keySet().stream()).toList());
    width = number(fields, "&Width");
    height = number(fields, "&Height");
    unit = combo(fields, "&Unit", SWT.READ_ONLY, UNITS);
    dpi = combo(fields, "&Dots per inch", SWT.NONE, List.of("300", "96", "150", "600", "1200"));
    allPages = check(fields, "&All " + shown.result().pages().size() + " pages", true);
    Ui.setShown(allPages, shown.result().pages().size() > 1);
    allVector = check(fields, "Over 50,000 points as &vectors", false);
    var frame = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().hint(520, 380).applyTo(frame);
    preview = new Picture(frame, SWT.NONE);
    frame.addListener(
        SWT.Paint,
        event -> {
          Rectangle page = preview.getBounds();
          event.gc.setForeground(Ui.color(Colour.FRAME));
          event.gc.drawRectangle(page.x - 1, page.y - 1, page.width + 1, page.height + 1);
        });
    summary = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(summary);
    Scene scene = shown.live().scene();
    String onScreen = Numbers.exact(scene.width()) + "x" + Numbers.exact(scene.height()) + "px";
    setSize(onScreen);
    preset.addListener(
        SWT.Selection, event -> setSize(PRESETS.getOrDefault(preset.getText(), onScreen)));
    unit.addListener(SWT.Selection, event -> convert());
    Stream.of(width, height, dpi, format)
        .forEach(field -> field.addListener(SWT.Modify, event -> refresh()));
    Ui.later(area, this::refresh);
    return area;
  }

  private static Combo combo(Composite parent, String label, int style, List<String> items) {
    new Label(parent, SWT.NONE).setText(label);
    var combo = new Combo(parent, style);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  private static Text number(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    var text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().applyTo(text);
    return text;
  }

  private static Button check(Composite parent, String label, boolean checked) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(label);
    button.setSelection(checked);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(button);
    return button;
  }

  private void setSize(String size) {
    lastUnit = size.substring(size.length() - 2);
    unit.setText(lastUnit);
    String[] sides = size.substring(0, size.length() - 2).split("x");
    width.setText(sides[0]);
    height.setText(sides[1]);
  }

  private void convert() {
    double pixels = PageSize.UNITS.get(unit.getText());
    String chosen = unit.getText();
    size()
        .ifPresent(
            size ->
                setSize(
                    Numbers.rounded(size.width() / pixels, 3)
                        + "x"
                        + Numbers.rounded(size.height() / pixels, 3)
                        + chosen));
    lastUnit = chosen;
  }

  private Optional<PageSize> size() {
    return PageSize.parse(
        (width.getText().strip() + "x" + height.getText().strip()).replace(',', '.') + lastUnit);
  }

  private double dots() {
    return dpi.getText().matches("[1-9]\\d{1,3}") ? Double.parseDouble(dpi.getText()) : 0;
  }

  private void refresh() {
    boolean valid = size().isPresent() && dots() > 0;
    Stream.of(IDialogConstants.OK_ID, COPY).forEach(id -> getButton(id).setEnabled(valid));
    allVector.setEnabled(!format.getText().equals("PNG"));
    if (!valid) {
      summary.setText(
          "Width and height must come to 1 to 20,000 pixels, and dots per inch to 10 to 9999.");
      return;
    }
    PageSize size = size().orElseThrow();
    Point room = preview.getParent().getSize();
    double fit = Math.min((room.x - 4) / size.width(), (room.y - 4) / size.height());
    double scale = Picture.scale(preview);
    previewer.submit(
        host -> {
          Scene scene = page().layOut(size.width(), size.height());
          ImageData data = Picture.data(new LiveScene(scene, fit * scale, Theme.LIGHT).picture());
          Ui.later(
              preview,
              () -> {
                preview.setBounds(
                    (int) (room.x - data.width / scale) / 2,
                    (int) (room.y - data.height / scale) / 2,
                    (int) (data.width / scale),
                    (int) (data.height / scale));
                preview.show(data, scale);
                preview.getParent().redraw();
                summary.setText(describe(size, scene));
              });
        });
  }

  private String describe(PageSize size, Scene scene) {
    double millimetre = PageSize.UNITS.get("mm");
    String pixels =
        format.getText().equals("PNG")
            ? ", "
                + Math.round(size.width() * dots() / 96)
                + " × "
                + Math.round(size.height() * dots() / 96)
                + " pixels"
            : "";
    return Math.round(size.width() / millimetre)
        + " × "
        + Math.round(size.height() / millimetre)
        + " mm"
        + pixels
        + "; text of "
        + Numbers.rounded(
            scene.textStyle().size() / org.plotbench.graphics.TextStyle.PIXELS_PER_POINT, 3)
        + " points. "
        + String.join(" ", scene.notes());
  }

  private Page page() {
    return shown.result().pages().get(shown.page());
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, COPY, "Copy to Clip&board", false);
    createButton(parent, IDialogConstants.OK_ID, "&Save…", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == COPY) {
      PageSize size = size().orElseThrow();
      copy(() -> page().layOut(size.width(), size.height()), dots());
      close();
    } else {
      super.buttonPressed(button);
    }
  }

  @Override
  protected void okPressed() {
    Ui.askSavePath(
            getShell(),
            "Export Picture",
            shown.result().figure().name(),
            Format.valueOf(format.getText()).ending())
        .ifPresent(
            file -> {
              save(
                  allPages.getSelection() ? shown.result().pages() : List.of(page()),
                  size().orElseThrow(),
                  new Format.Quality(dots(), allVector.getSelection()),
                  file);
              super.okPressed();
            });
  }
}
