package org.plotbench.ui.console;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.plotbench.project.edit.Completion;
import org.plotbench.ui.app.Workspace;

/** Completes functions, arguments and columns in a field of calls, on Ctrl+Space. */
public final class CallAssist {
  private final ContentProposalAdapter adapter;
  private final Function<String, List<Completion>> completer;
  private long closedAt;

  /** Adds completion to a field. */
  public CallAssist(Text field) {
    this(
        field,
        typed -> Completion.of(typed, Workspace.installation(), Workspace.analysis().evaluated()));
  }

  /** Adds completion to a field, from a function of the text before the caret. */
  public CallAssist(Text field, Function<String, List<Completion>> completer) {
    this.completer = completer;
    adapter =
        new ContentProposalAdapter(
            field,
            new TextContentAdapter(),
            this::proposals,
            org.eclipse.jface.bindings.keys.KeyStroke.getInstance(SWT.CTRL, ' '),
            new char[] {'$'});
    adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    adapter.setPopupSize(new Point(280, 180));
    adapter.addContentProposalListener(
        (IContentProposalListener) accepted -> closedAt = System.nanoTime());
  }

  /** Whether the list is open, or the key just pressed has closed it. */
  public boolean isOpen() {
    return adapter.isProposalPopupOpen() || System.nanoTime() - closedAt < 100_000_000L;
  }

  private IContentProposal[] proposals(String text, int caret) {
    String typed = text.substring(0, caret);
    List<Completion> offered = completer.apply(typed);
    if (adapter.isProposalPopupOpen() && Completion.isFinished(typed, offered)) {
      return new IContentProposal[0];
    }
    return offered.stream()
        .limit(300)
        .map(
            each ->
                new ContentProposal(
                    text.substring(0, each.start()) + each.text() + text.substring(caret),
                    each.text(),
                    each.help(),
                    each.start() + each.text().length()))
        .toArray(IContentProposal[]::new);
  }
}
