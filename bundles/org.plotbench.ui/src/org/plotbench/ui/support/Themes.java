package org.plotbench.ui.support;

import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.event.EventHandler;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.Theme;

/** The light and the dark theme, which plots follow on the screen. */
@SuppressWarnings("restriction") // The platform has no public API for its themes.
public final class Themes {
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

  private Themes() {}

  /** The theme now. */
  public static Theme current() {
    IThemeEngine engine = engine();
    return engine != null
            && engine.getActiveTheme() != null
            && engine.getActiveTheme().getId().contains("dark")
        ? Theme.DARK
        : Theme.LIGHT;
  }

  /** A colour of a scene, for the theme now. */
  public static Color color(Colour colour) {
    return Ui.color(current().adapt(colour));
  }

  /** Changes to the other theme. */
  public static void toggle() {
    BusyIndicator.showWhile(
        null, () -> engine().setTheme(current() == Theme.DARK ? LIGHT : DARK, true));
  }

  /** Runs after each change of theme, for as long as a control lives. */
  public static void follow(Control control, Runnable work) {
    IEventBroker broker = PlatformUI.getWorkbench().getService(IEventBroker.class);
    EventHandler handler = event -> Ui.later(control, work);
    broker.subscribe(IThemeEngine.Events.THEME_CHANGED, handler);
    control.addListener(SWT.Dispose, event -> broker.unsubscribe(handler));
  }

  /** Keeps the theme's style sheet from overriding the colours that a control sets itself. */
  public static <C extends Control> C unstyled(C control) {
    control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    return control;
  }

  /** Gives a page of text the ground of the plots. */
  public static StyledText page(StyledText text) {
    text.setData("org.eclipse.e4.ui.css.CssClassName", "plotbench-page");
    return text;
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
