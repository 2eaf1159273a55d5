package org.floquetry.design;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Rounds;
import org.floquetry.base.internal.runtime.Succession;

/**
 * Designs that follow one another, as from a script. A shape that has changed only a little starts
 * from the profiles of an earlier one, which about halves its time.
 *
 * <p>Those profiles are checked like any others, so each result keeps its stated accuracy. But it
 * may differ within that accuracy from the result of the same design alone. It is safe for several
 * threads.
 */
public final class DesignSeries {
  private static final AtomicLong SERIES = new AtomicLong();

  private final long number = SERIES.incrementAndGet();
  private final Rounds rounds = new Rounds(1);

  /** A series with no designs yet. */
  public DesignSeries() {}

  /** Does the work of the next design, such as {@code design::solve}, and returns its result. */
  public <T> T next(Supplier<T> work) {
    return rounds.next(() -> Succession.at(Optional.of(new Succession(number, Memo.now())), work));
  }
}
