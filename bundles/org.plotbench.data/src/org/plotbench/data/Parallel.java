package org.plotbench.data;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Passes over rows on every core. The chunks depend on the number of rows alone and their results
 * come back in order, so sums are the same on any machine. Every pass can be cancelled.
 */
public final class Parallel {
  /** Rows per chunk; a multiple of 64, so that chunks never share a word of a bit set. */
  public static final int CHUNK = 1 << 16;

  private Parallel() {}

  /** Work on the rows from {@code from} up to, but not including, {@code to}. */
  @FunctionalInterface
  public interface Pass {
    /** Does the work. */
    void run(int from, int to);
  }

  /** Work on a range of rows that has a result. */
  @FunctionalInterface
  public interface Summary<T> {
    /** Does the work. */
    T of(int from, int to);
  }

  /** Runs a pass over all chunks of {@code size} rows. */
  public static void forChunks(int size, Pass pass) {
    forEach(chunks(size), chunk -> pass.run(chunk * CHUNK, end(chunk, size)));
  }

  /** Summarises each chunk of {@code size} rows; the results are in row order. */
  public static <T> List<T> mapChunks(int size, Summary<T> summary) {
    return map(chunks(size), chunk -> summary.of(chunk * CHUNK, end(chunk, size)));
  }

  /** Computes {@code count} independent results, and returns them in order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(count, index -> results.set(index, task.apply(index)));
    List<T> list = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      list.add(results.get(index));
    }
    return list;
  }

  /** Runs {@code count} independent tasks. If some fail, the first one's exception is thrown. */
  public static void forEach(int count, IntConsumer task) {
    Progress.checkCancelled();
    if (count == 1) {
      task.accept(0);
    } else if (count > 1) {
      new Batch(count, task).run();
    }
  }

  private static int chunks(int size) {
    return (int) ((size + (long) CHUNK - 1) / CHUNK);
  }

  private static int end(int chunk, int size) {
    return (int) Math.min(size, (chunk + 1L) * CHUNK);
  }

  /** The caller works too and waits only for tasks under way, so batches can nest. */
  private static final class Batch {
    private final int count;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final ConcurrentSkipListMap<Integer, Throwable> failures =
        new ConcurrentSkipListMap<>();

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void run() {
      int helpers = Math.min(count, Runtime.getRuntime().availableProcessors()) - 1;
      for (int helper = 0; helper < helpers; helper++) {
        ForkJoinPool.commonPool().execute(this::work);
      }
      work();
      finished.acquireUninterruptibly(count);
      Progress.checkCancelled();
      if (!failures.isEmpty()) {
        Throwable failure = failures.firstEntry().getValue();
        if (failure instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) failure;
      }
    }

    private void work() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failures.lowerKey(index) == null && !caller.isInterrupted()) {
            task.accept(index);
          }
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
        } finally {
          finished.release();
        }
      }
    }
  }
}
