package org.plotbench.ui.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.project.Failures;

/** Small things that all parts of the workbench need. */
public final class Ui {
  private static Consumer<String> statusLine = message -> {};

  private Ui() {}

  /** Runs on the UI thread, unless the workbench is gone by then. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                  work.run();
                }
              });
    }
  }

  /** Runs on the UI thread, unless a widget is disposed by then. */
  public static void later(Widget widget, Runnable work) {
    later(
        () -> {
          if (!widget.isDisposed()) {
            work.run();
          }
        });
  }

  /**
   * Something to call from any thread, however often, that runs once on the UI thread for each
   * burst.
   */
  public static Runnable coalesced(Widget widget, Runnable work) {
    var pending = new AtomicBoolean();
    return () -> {
      if (!pending.getAndSet(true)) {
        later(
            widget,
            () -> {
              pending.set(false);
              work.run();
            });
      }
    };
  }

  /** The window. */
  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /** The shell for dialogs. */
  public static Shell shell() {
    return window().getShell();
  }

  /** Shows a view, and returns it. */
  public static IViewPart show(String id, String secondaryId, int mode) {
    try {
      return window().getActivePage().showView(id, secondaryId, mode);
    } catch (PartInitException e) {
      throw new IllegalStateException("The view " + id + " cannot be opened", e);
    }
  }

  /** Sets where {@link #status} writes. */
  public static void useStatusLine(Consumer<String> line) {
    statusLine = line;
  }

  /** Says something in passing. */
  public static void status(String message) {
    statusLine.accept(message);
  }

  /** Shows why something was not done. */
  public static void refuse(String message) {
    MessageDialog.openError(shell(), productName(), literal(message));
  }

  /** The name of the product, which a brand may have changed. */
  public static String productName() {
    return Platform.getProduct() == null ? "Plotbench" : Platform.getProduct().getName();
  }

  /** Text for a label or menu, in which an ampersand is no mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** One of the bundle's icons. */
  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Ui.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** An icon that is disposed with a control. */
  public static Image icon(Control owner, String name) {
    return JFaceResources.managerFor(owner).create(icon(name));
  }

  /** A colour of a scene as SWT has it. */
  public static Color color(Colour colour) {
    return new Color(colour.argb() >> 16 & 255, colour.argb() >> 8 & 255, colour.argb() & 255);
  }

  /** A square of a colour, for a menu. */
  public static ImageDescriptor swatch(Colour colour) {
    var palette = new PaletteData(color(colour).getRGB());
    return ImageDescriptor.createFromImageDataProvider(
        zoom -> new ImageData(14 * zoom / 100, 14 * zoom / 100, 1, palette));
  }

  /** Asks for a colour, starting from one that is named, and gives it as a call writes it. */
  public static Optional<String> askColour(Shell parent, String title, String initial) {
    var dialog = new ColorDialog(parent);
    dialog.setText(title);
    dialog.setRGB(color(Colour.parse(initial).orElse(Colour.INK)).getRGB());
    return Optional.ofNullable(dialog.open())
        .map(rgb -> Colour.rgb(rgb.red << 16 | rgb.green << 8 | rgb.blue).hex());
  }

  /** Adds a button with an icon to a tool bar. */
  public static ToolItem tool(ToolBar bar, String icon, String tip, int style, Runnable action) {
    var item = new ToolItem(bar, style);
    item.setImage(icon(bar, icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** An entry of a menu. */
  public static IAction action(String label, Runnable work) {
    return new org.eclipse.jface.action.Action(literal(label).replace("@", "@\u200B")) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  /** Says what one of the platform's commands, such as Copy, does while a view is active. */
  public static void handle(IViewPart view, String command, Runnable work) {
    view.getSite()
        .getService(org.eclipse.ui.handlers.IHandlerService.class)
        .activateHandler(
            command, new org.eclipse.jface.commands.ActionHandler(action(command, work)));
  }

  /** Gives a control a context menu that is filled anew each time. */
  public static Menu menu(Control control, Consumer<IMenuManager> filler) {
    var manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(filler::accept);
    control.addListener(SWT.Dispose, event -> manager.dispose());
    return manager.createContextMenu(control);
  }

  /** A part of a layout that takes no room while it is hidden. */
  public static void setShown(Control control, boolean shown) {
    if (((GridData) control.getLayoutData()).exclude == shown) {
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Asks for a line of text; a check that refuses it shows its message. */
  public static Optional<String> ask(
      String title, String prompt, String initial, Consumer<String> check) {
    IInputValidator validator =
        text -> {
          try {
            if (!text.isBlank()) {
              check.accept(text);
            }
            return text.isBlank() ? "" : null;
          } catch (Refusal refusal) {
            return literal(Failures.describe(refusal));
          }
        };
    var dialog = new InputDialog(shell(), title, literal(prompt), initial, validator);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  static char[] askSecret(String prompt) {
    var dialog =
        new InputDialog(shell(), "Password", literal(prompt), "", null) {
          @Override
          protected int getInputTextStyle() {
            return SWT.SINGLE | SWT.BORDER | SWT.PASSWORD;
          }
        };
    return dialog.open() == Window.OK ? dialog.getValue().toCharArray() : null;
  }

  /** Asks where to save a file, which gets the ending if it lacks it. */
  public static Optional<Path> askSavePath(Shell parent, String title, String name, String ending) {
    var dialog = new FileDialog(parent, SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name.replaceAll("[^\\p{L}\\d._-]+", "-").replaceAll("^-|-$", "") + ending);
    dialog.setFilterExtensions(new String[] {"*" + ending});
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null || chosen.toLowerCase(Locale.ROOT).endsWith(ending)) {
      return Optional.ofNullable(chosen).map(Path::of);
    }
    // The file dialog has only asked about the name as it was typed.
    return Optional.of(Path.of(chosen + ending))
        .filter(
            path ->
                !Files.exists(path)
                    || MessageDialog.openQuestion(
                        parent, title, literal(path + " exists. Replace it?")));
  }

  /** Puts text or an image on the clipboard. */
  public static void copy(Object content, Transfer kind) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
    clipboard.dispose();
  }
}
