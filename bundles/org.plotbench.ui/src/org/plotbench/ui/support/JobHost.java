package org.plotbench.ui.support;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.NullMarked;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.lang.Host;

/** The workbench as the calls in a job see it. */
@NullMarked
final class JobHost implements Host {
  private static final int TICKS = 1000;

  private final Notes notes;
  private final IProgressMonitor monitor;
  private int reported = -1;

  JobHost(Notes notes, IProgressMonitor monitor) {
    this.notes = notes;
    this.monitor = monitor;
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public Progress progress() {
    return this::report;
  }

  private synchronized void report(String task, double share) {
    if (reported < 0) {
      monitor.beginTask(task, TICKS);
      reported = 0;
    }
    int ticks = Math.max(reported, (int) (share * TICKS));
    monitor.worked(ticks - reported);
    reported = ticks;
  }

  @Override
  public Optional<char[]> askPassword(String prompt) {
    return Optional.ofNullable(
        PlatformUI.getWorkbench().getDisplay().syncCall(() -> Ui.askSecret(prompt)));
  }
}
