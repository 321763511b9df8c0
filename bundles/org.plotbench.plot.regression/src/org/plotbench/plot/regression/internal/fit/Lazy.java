package org.plotbench.plot.regression.internal.fit;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A value that is computed once, when it is first asked for.
 *
 * @param <T> its type
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private volatile Optional<T> value = Optional.empty();

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public T get() {
    Optional<T> known = value;
    return known.isPresent() ? known.get() : compute();
  }

  private synchronized T compute() {
    if (value.isEmpty()) {
      value = Optional.of(source.get());
    }
    return value.get();
  }
}
