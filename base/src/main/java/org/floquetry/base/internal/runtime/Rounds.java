package org.floquetry.base.internal.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** A stream of designs, which drops the passing work that its last few did not use. */
public final class Rounds {
  private final int kept;
  private final long origin = Memo.now();
  private final Deque<Long> starts = new ArrayDeque<>();

  /**
   * One that keeps the work of this many designs. They include any that are solved side by side.
   */
  public Rounds(int kept) {
    this.kept = kept;
  }

  /** Does the work of the next design. */
  public <R> R next(Supplier<R> work) {
    start();
    try {
      return work.get();
    } finally {
      end();
    }
  }

  private synchronized void start() {
    starts.add(Memo.now());
  }

  private synchronized void end() {
    while (starts.size() > kept) {
      starts.remove();
    }
    Memo.dropPassing(origin, starts.element());
  }
}
