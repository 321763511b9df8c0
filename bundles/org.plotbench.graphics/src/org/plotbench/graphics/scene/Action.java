package org.plotbench.graphics.scene;

/**
 * Something that a view offers in its menu: another call.
 *
 * @param menu the submenu that holds it, or empty
 * @param label what it does, such as "Zoom into Crew"
 * @param call the whole new call
 * @param opensView whether the call gets a view of its own, instead of replacing this one's
 */
public record Action(String menu, String label, String call, boolean opensView) {
  /** An action that replaces the view's call. */
  public static Action edit(String label, String call) {
    return new Action("", label, call, false);
  }

  /** An action that opens another view. */
  public static Action open(String label, String call) {
    return new Action("", label, call, true);
  }

  /** This action in a submenu. */
  public Action in(String submenu) {
    return new Action(submenu, label, call, opensView);
  }
}
