package org.plotbench.project;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;

/**
 * The host of a project's own statements. They read no data, run no query and write nothing,
 * whoever wrote the project. Only a call made by the user just now may bring in a picture, which is
 * then kept.
 */
record SealedHost(Host outer, Attachments attachments, boolean mayAttach)
    implements Host, FileAccess {
  @Override
  public Notes notes() {
    return outer.notes();
  }

  @Override
  public Progress progress() {
    return outer.progress();
  }

  @Override
  public FileAccess files() {
    return this;
  }

  @Override
  public Path resolve(String file) {
    throw new Refusal(
        "A call that is kept in a project cannot touch the file "
            + file
            + ". Open the file, or read it in the console.");
  }

  @Override
  public void permitQuery() {
    throw new Refusal(
        "A call that is kept in a project cannot run a query. Run it in the console.");
  }

  @Override
  public byte[] attachment(String file) throws IOException {
    byte[] content = attachments.all().get(file);
    if (content == null && !mayAttach) {
      throw new NoSuchFileException(file);
    }
    if (content == null) {
      content = outer.files().attachment(file);
      attachments.put(file, content);
    }
    return content;
  }
}
