package org.plotbench.ui.plot;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.graphics.Colour;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.PlotResult;
import org.plotbench.project.edit.Zoom;
import org.plotbench.ui.app.Commands;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.console.CallAssist;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * The dockable view of any plot: its call, its picture and its notes. Its secondary id is the
 * plot's.
 */
public final class PlotView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.plot";

  private static final int LONGEST_TITLE = 32;

  private PlotCanvas canvas;
  private PlotInput input;
  private Text call;
  private Label message;
  private NotesLine notes;
  private Composite pager;
  private Label pageNumber;
  private String shownScript = "";

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    createCallLine(parent);
    message = strip(Themes.unstyled(new Label(parent, SWT.WRAP)));
    canvas = new PlotCanvas(parent, id(), this::showFrame, this::showFailure);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    notes = strip(new NotesLine(parent));
    input = new PlotInput(canvas, this);
    Ui.handle(this, IWorkbenchCommandConstants.EDIT_COPY, this::copy);
    Workspace.follow(parent, this::showCall, () -> {});
    Workspace.get().watch(parent, () -> Workspace.get().result(id()).ifPresent(this::showName));
    showCall();
  }

  private void createCallLine(Composite parent) {
    var line = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .spacing(0, 0)
        .extendedMargins(4, 0, 0, 0)
        .applyTo(line);
    call = new Text(line, SWT.SINGLE);
    call.setFont(JFaceResources.getTextFont());
    call.setToolTipText(
        "The call that makes this plot. Edit it and press Enter; Ctrl+Space completes.");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(call);
    CallAssist assist = new CallAssist(call);
    call.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!assist.isOpen()) {
            setScript(call.getText().strip());
          }
        });
    pager = new Composite(line, SWT.NONE);
    GridDataFactory.swtDefaults().exclude(true).applyTo(pager);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(pager);
    pager.setVisible(false);
    Ui.tool(
        new ToolBar(pager, SWT.FLAT),
        "previous",
        "Previous page (Page Up)",
        SWT.PUSH,
        () -> turnPage(-1));
    pageNumber = new Label(pager, SWT.NONE);
    Ui.tool(
        new ToolBar(pager, SWT.FLAT), "next", "Next page (Page Down)", SWT.PUSH, () -> turnPage(1));
    Ui.tool(new ToolBar(line, SWT.FLAT), "export", "Export this picture", SWT.PUSH, this::export);
  }

  private static <C extends Control> C strip(C label) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .exclude(true)
        .applyTo(label);
    label.setVisible(false);
    return label;
  }

  private String id() {
    return String.valueOf(getViewSite().getSecondaryId());
  }

  /** The plot's call. */
  public String script() {
    return Workspace.analysis().project().plot(id()).map(PlotEntry::script).orElse("");
  }

  /** Gives the plot another call. */
  public void setScript(String script) {
    Workspace.analysis().setScript(id(), script);
  }

  /** The picture. */
  public PlotCanvas canvas() {
    return canvas;
  }

  /** Why the last call was refused, or empty. */
  public String failure() {
    return message.getVisible() ? message.getText().strip() : "";
  }

  private void showCall() {
    if (!script().equals(shownScript)) {
      shownScript = script();
      int caret = call.getCaretPosition();
      call.setText(shownScript);
      call.setSelection(call.isFocusControl() ? caret : 0);
    }
  }

  private void showName(PlotResult result) {
    String name = result.figure().name().replace('\n', ' ');
    setPartName(name.length() > LONGEST_TITLE ? name.substring(0, LONGEST_TITLE - 1) + "…" : name);
    setTitleToolTip(name);
  }

  private void showFrame(PlotCanvas.Shown frame) {
    List<String> all =
        Stream.concat(frame.result().notes().stream(), frame.live().scene().notes().stream())
            .toList();
    // Notes on the layout come and go with the size, so they must not change it.
    Ui.setShown(notes, !frame.result().notes().isEmpty() || notes.getVisible() && !all.isEmpty());
    notes.show(all);
    Ui.setShown(pager, frame.result().pages().size() > 1);
    pageNumber.setText((frame.page() + 1) + "/" + frame.result().pages().size());
    pageNumber.requestLayout();
  }

  private void showFailure(String failure) {
    if (!message.isDisposed()) {
      message.setText(Ui.literal(" " + failure));
      message.setBackground(Themes.color(Colour.WARNING.paled(0.9)));
      message.setForeground(Themes.color(Colour.WARNING));
      Ui.setShown(message, !failure.isEmpty());
      message.requestLayout();
    }
  }

  /** Goes some pages on or back. */
  public void turnPage(int by) {
    canvas.turnPage(by);
  }

  /** Zooms about the middle of the first panel; a factor below 1 zooms in. */
  public void zoom(double factor) {
    input.zoom(factor);
  }

  /** Takes all zooming out of the call. */
  public void resetZoom() {
    setScript(unzoomed());
  }

  private String unzoomed() {
    return canvas
        .shown()
        .map(
            frame ->
                Zoom.reset(
                    Workspace.installation(),
                    script(),
                    frame.result().figure(),
                    frame.live().scene()))
        .orElse(script());
  }

  /** Adds the commands on the whole view to its context menu. */
  void fill(IMenuManager menu) {
    if (!unzoomed().equals(script())) {
      menu.add(Commands.item("resetZoom"));
    }
    notes.fill(menu);
    Stream.of("duplicate", "copyPicture", "export").forEach(name -> menu.add(Commands.item(name)));
  }

  /** Puts the keyboard into the call. */
  public void editCall() {
    getSite().getPage().activate(this);
    call.setFocus();
  }

  /** Opens the export dialog. */
  public void export() {
    canvas.shown().ifPresent(frame -> new ExportDialog(getSite().getShell(), frame).open());
  }

  /** Puts the picture on the clipboard, at twice the screen's sharpness. */
  public void copyPicture() {
    canvas.shown().ifPresent(frame -> ExportDialog.copy(frame.live()::scene, 192));
  }

  private void copy() {
    if (call.getDisplay().getFocusControl() instanceof Text field) {
      field.copy();
    } else {
      copyPicture();
    }
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }
}
