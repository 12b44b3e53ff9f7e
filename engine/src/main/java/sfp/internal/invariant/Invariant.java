package sfp.internal.invariant;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * One invariant of varieties: the way to compute it, and the key under which {@link Variety#get}
 * keeps it. Each is a constant of the class that computes it. Immutable.
 *
 * @param <T> the type of its values, which are immutable
 */
public final class Invariant<T> {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private final int index = COUNT.getAndIncrement();
  private final Function<Variety, T> method;

  Invariant(Function<Variety, T> method) {
    this.method = method;
  }

  /** Returns a number above every {@link #index} so far. */
  static int count() {
    return COUNT.get();
  }

  int index() {
    return index;
  }

  T compute(Variety variety) {
    return method.apply(variety);
  }
}
