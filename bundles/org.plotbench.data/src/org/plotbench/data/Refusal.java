package org.plotbench.data;

/**
 * Input that cannot be used. The message is shown to the user as it is, so it names the cause and,
 * where there is one, the cure. Any other exception counts as a fault of the program.
 */
public class Refusal extends RuntimeException {
  /** Refuses with a message for the user. */
  public Refusal(String message) {
    super(message);
  }

  /** Refuses with a message for the user, keeping the technical cause for debugging. */
  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }
}
