package org.plotbench.ui.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.edit.Calls;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/** Edits a title or axis label where it stands. */
final class TitleEditor {
  private static final int WIDTH = 280;

  private TitleEditor() {}

  /** The editable text at a point. */
  static Optional<org.plotbench.graphics.scene.Text> at(Scene scene, double x, double y) {
    return scene.all(org.plotbench.graphics.scene.Text.class).stream()
        .filter(text -> !text.argument().isEmpty() && text.bounds().inset(-3).contains(x, y))
        .findFirst();
  }

  /** Opens a field if there is an editable text at a point, and says whether there is. */
  static boolean open(PlotCanvas canvas, Scene scene, int x, int y, PlotView view) {
    var found = at(scene, x, y);
    found.ifPresent(
        title -> {
          var field = new Text(canvas, SWT.SINGLE | SWT.BORDER);
          field.setText(title.whole());
          Point room = canvas.getSize();
          int height = field.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
          int width = Math.min(room.x, Math.max(WIDTH, (int) title.bounds().width() + 30));
          field.setBounds(
              Math.max(0, Math.min((int) title.bounds().left() - 8, room.x - width)),
              Math.max(0, Math.min((int) title.bounds().centreY() - height / 2, room.y - height)),
              width,
              height);
          Listener commit =
              event -> {
                String text = field.getText();
                if (!text.equals(title.whole())) {
                  view.setScript(
                      Calls.withArgument(
                          Workspace.installation(),
                          view.script(),
                          title.argument(),
                          new Expr.TextLiteral(text)));
                }
                Ui.later(field, field::dispose);
              };
          field.addListener(SWT.DefaultSelection, commit);
          field.addListener(
              SWT.Traverse,
              event -> {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                  field.setText(title.whole());
                  commit.handleEvent(event);
                }
              });
          Ui.later(
              field,
              () -> {
                field.setFocus();
                field.selectAll();
                field.addListener(SWT.FocusOut, commit);
              });
        });
    return found.isPresent();
  }
}
