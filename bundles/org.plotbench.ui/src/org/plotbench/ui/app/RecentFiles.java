package org.plotbench.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/** The menu File > Open Recent. */
public final class RecentFiles extends CompoundContributionItem {
  private static final String KEY = "recent";
  private static final int MOST_KEPT = 10;

  /** Puts a file first in the menu. */
  public static synchronized void add(Path file) {
    Workspace.preferences()
        .put(
            KEY,
            Stream.concat(Stream.of(file.toString()), stored())
                .distinct()
                .limit(MOST_KEPT)
                .collect(Collectors.joining("\n")));
    Background.quiet("Storing the recent files").submit(host -> Workspace.storePreferences());
  }

  private static Stream<String> stored() {
    return Workspace.preferences().get(KEY, "").lines();
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    List<IAction> entries =
        stored()
            .map(Path::of)
            .map(
                file ->
                    Ui.action(
                        file.getFileName() + "  –  " + file.getParent(),
                        () -> ProjectFiles.get().open(file, true)))
            .toList();
    IAction none = Ui.action("No file yet", () -> {});
    none.setEnabled(false);
    return (entries.isEmpty() ? Stream.of(none) : entries.stream())
        .map(ActionContributionItem::new)
        .toArray(IContributionItem[]::new);
  }
}
