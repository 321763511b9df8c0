package org.plotbench.ui.help;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.lang.declare.Example;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.project.Failures;
import org.plotbench.runtime.Reference;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** The reference of every plot, function, option and sample, as the command line prints it. */
public final class HelpView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.help";

  private CCombo topic;
  private StyledText text;

  /** Shows the entry of a name, or the index if that is empty. */
  public static void open(String name) {
    ((HelpView) Ui.show(ID, null, IWorkbenchPage.VIEW_ACTIVATE)).show(name);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    topic = new CCombo(parent, SWT.BORDER | SWT.FLAT);
    topic.setVisibleItemCount(20);
    topic.setItems(
        Stream.of(
                Stream.of("", "options"),
                Workspace.installation().functionNames().stream(),
                Workspace.installation().sampleNames().stream())
            .flatMap(names -> names)
            .toArray(String[]::new));
    GridDataFactory.swtDefaults().indent(6, 4).hint(220, SWT.DEFAULT).applyTo(topic);
    Stream.of(SWT.Selection, SWT.DefaultSelection)
        .forEach(kind -> topic.addListener(kind, event -> show(topic.getText().strip())));
    text = Themes.page(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    text.setMargins(14, 8, 14, 8);
    text.setLineSpacing(2);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          StyleRange range =
              offset < 0 || offset >= text.getCharCount()
                  ? null
                  : text.getStyleRangeAtOffset(offset);
          if (range != null
              && range.data instanceof Runnable link
              && text.getSelectionCount() == 0) {
            link.run();
          }
        });
    show("");
  }

  private void show(String name) {
    topic.setText(name);
    text.setText("");
    try {
      write(
          name.isEmpty()
              ? Reference.index(Workspace.installation())
              : Reference.of(Workspace.installation(), name),
          name.isEmpty());
    } catch (Refusal | PluginFault failure) {
      text.setText(Failures.describe(failure));
    }
  }

  private void write(Reference entry, boolean index) {
    append(entry.title(), JFaceResources.getHeaderFont(), null);
    text.append("\n" + entry.summary() + "\n");
    for (Example example : entry.examples()) {
      text.append("\n" + example.title() + "\n");
      append(
          example.script() + "\n",
          JFaceResources.getTextFont(),
          () -> Workspace.get().plot(example.script()));
    }
    for (Reference.Section section : entry.sections()) {
      append("\n" + section.heading() + "\n", JFaceResources.getHeaderFont(), null);
      section
          .terms()
          .forEach(
              (term, explanation) -> {
                append(
                    term,
                    JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT),
                    index ? () -> show(term) : null);
                text.append("   " + explanation + "\n");
              });
    }
    text.setWrapIndent(24);
  }

  private void append(String words, Font font, Runnable link) {
    var range =
        new StyleRange(
            text.getCharCount(),
            words.length(),
            link == null ? null : Themes.color(Colour.rgb(0x005A96)),
            null);
    range.font = font;
    range.data = link;
    range.underline = link != null;
    range.underlineStyle = SWT.UNDERLINE_LINK;
    text.append(words);
    text.setStyleRange(range);
  }

  @Override
  public void setFocus() {
    topic.setFocus();
  }
}
