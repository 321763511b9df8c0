package org.plotbench.lang.extension;

/** A contribution that cannot be loaded. The message names it and its bundle. */
public final class PluginFault extends RuntimeException {
  /** Reports a fault with its technical cause. */
  public PluginFault(String message, Throwable cause) {
    super(message, cause);
  }
}
