package org.plotbench.data;

/** Refuses work that cannot fit before it starts, instead of after it has filled the heap. */
public final class Memory {
  /** What the user can do about a lack of memory. */
  public static final String ADVICE =
      "Give Plotbench more memory (for example PLOTBENCH_JAVA_OPTIONS=-Xmx8g), or use query() to"
          + " leave the rows where they are.";

  private static final double LONGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final double MEGABYTE = 1 << 20;
  private static final int BATCH = 1 << 16;
  private static final double SMALL_OBJECT_BYTES = 256;

  private Memory() {}

  /**
   * Checks that an array fits.
   *
   * @param what the subject of the message, such as "The result of rep"
   * @return the length
   */
  public static int requireArray(double length, int bytesEach, String what) {
    require(length * bytesEach, what);
    if (length > LONGEST_ARRAY) {
      throw new Refusal(what + " has more values than the memory can hold in one column.");
    }
    return (int) length;
  }

  /** Checks that so many more bytes fit. */
  public static void require(double bytes, String what) {
    if (bytes <= left()) {
      return;
    }
    if (bytes < Runtime.getRuntime().maxMemory()) {
      // Garbage counts as used until it is collected.
      System.gc();
    }
    if (!(bytes <= left())) {
      throw new Refusal(
          "%s needs %s MB, but only %s MB of memory are left. %s"
              .formatted(what, megabytes(bytes), megabytes(left()), ADVICE));
    }
  }

  /**
   * For small objects whose number is not known ahead: call it with the count so far, and it checks
   * now and then that some more fit. A heap that is nearly full collects for long before it fails.
   */
  public static void requireMore(int count, String what) {
    if (count % BATCH == BATCH - 1) {
      require(BATCH * SMALL_OBJECT_BYTES, what + " goes on and");
    }
  }

  /** The bytes that can still be allocated, less a reserve for the rest of the program. */
  public static long left() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return Math.max(0, runtime.maxMemory() / 10 * 8 - used);
  }

  private static String megabytes(double bytes) {
    return Numbers.grouped((long) Math.ceil(bytes / MEGABYTE));
  }
}
