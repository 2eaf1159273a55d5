package org.floquetry.base.internal.runtime;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The place of the solve under way in a series of designs, each of which may start from the work of
 * earlier ones. It holds for the calling thread, and for the {@link Parallel} loops that it runs.
 *
 * @param series equal for the designs of one series
 * @param place higher for a later design
 */
public record Succession(long series, long place) {
  private static final ThreadLocal<Optional<Succession>> CURRENT =
      ThreadLocal.withInitial(Optional::empty);

  /** That of this thread's solve, or nothing if its result must not depend on any other. */
  public static Optional<Succession> current() {
    return CURRENT.get();
  }

  /** Does some work at a place in a series, or outside any. */
  public static <R> R at(Optional<Succession> place, Supplier<R> work) {
    Optional<Succession> before = CURRENT.get();
    CURRENT.set(place);
    try {
      return work.get();
    } finally {
      CURRENT.set(before);
    }
  }
}
