package org.plotbench.ui.support;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.project.Failures;

/**
 * A line of work off the UI thread in which only the newest request matters: a request that has not
 * started is replaced, and one under way can be cancelled. Cancelling interrupts its thread.
 */
public final class Background extends Job {
  /** The family of all such jobs, which tests wait for. */
  public static final Object FAMILY = new Object();

  private final AtomicReference<Consumer<Host>> next = new AtomicReference<>();
  private final Consumer<String> onFailure;
  private final Notes notes;
  private final Object interruption = new Object();
  private Thread worker;

  private Background(String name, Notes notes, Consumer<String> onFailure) {
    super(name);
    this.notes = notes;
    this.onFailure = onFailure;
  }

  /** Work that the progress view lists; a failure's message arrives on the UI thread. */
  public static Background visible(String name, Notes notes, Consumer<String> onFailure) {
    var job = new Background(name, notes, onFailure);
    job.setPriority(SHORT);
    return job;
  }

  /** Quick work that follows the pointer; a failure goes to the status line. */
  public static Background quiet(String name) {
    return quiet(name, Ui::status);
  }

  /** Quick work; a failure's message arrives on the UI thread. */
  public static Background quiet(String name, Consumer<String> onFailure) {
    var job = new Background(name, Notes.IGNORE, onFailure);
    job.setSystem(true);
    job.setPriority(INTERACTIVE);
    return job;
  }

  /** Cancels all work that the progress view lists. */
  public static void cancelVisible() {
    Stream.of(getJobManager().find(FAMILY)).filter(job -> !job.isSystem()).forEach(Job::cancel);
  }

  /** Runs this work once that under way is done. */
  public void submit(Consumer<Host> work) {
    next.set(work);
    schedule();
  }

  /** Cancels the work under way, and runs this. */
  public void restart(Consumer<Host> work) {
    next.set(null);
    canceling();
    submit(work);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == FAMILY;
  }

  @Override
  protected void canceling() {
    synchronized (interruption) {
      if (worker != null) {
        worker.interrupt();
      }
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Consumer<Host> work;
    synchronized (interruption) {
      work = next.getAndSet(null);
      worker = Thread.currentThread();
    }
    try {
      if (work != null) {
        work.accept(new JobHost(notes, monitor));
      }
    } catch (RuntimeException
        | LinkageError
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError e) {
      report(e, monitor);
    } finally {
      synchronized (interruption) {
        worker = null;
        Thread.interrupted();
      }
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private void report(Throwable failure, IProgressMonitor monitor) {
    // An interrupted read may surface as any exception.
    if (failure instanceof CancellationException || Thread.interrupted()) {
      if (monitor.isCanceled()) {
        Ui.later(() -> Ui.status(getName() + " was cancelled."));
      }
      return;
    }
    if (!(failure instanceof Refusal)) {
      ILog.get().warn(getName() + " failed", failure);
    }
    Ui.later(() -> onFailure.accept(Failures.describe(failure)));
  }
}
