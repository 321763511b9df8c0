package org.plotbench.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.plotbench.ui.form.OptionsPage;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/**
 * Sets the workbench up and takes it down. The layout belongs to a project, so none is restored.
 */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;

  Advisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    // In the window alone: in a dialog, Ctrl+Z must not undo the project behind it.
    Ui.window().getService(IContextService.class).activateContext("org.plotbench.ui.context");
    OptionsPage.register(PlatformUI.getWorkbench().getPreferenceManager());
    PlotViews.start();
    Ui.later(() -> ProjectFiles.get().start(files));
  }

  @Override
  public boolean preShutdown() {
    return ProjectFiles.get().mayClose();
  }

  @Override
  public void postShutdown() {
    Job.getJobManager().cancel(Background.FAMILY);
    ProjectFiles.get().stop();
  }
}
