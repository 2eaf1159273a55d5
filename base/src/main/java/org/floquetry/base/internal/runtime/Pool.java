package org.floquetry.base.internal.runtime;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Workers that serve one thread at a time, and are lent again and again to spare making their work
 * arrays anew. No result may depend on which worker gave it.
 */
public final class Pool<T> {
  private final Supplier<T> maker;
  private final Deque<T> idle = new ConcurrentLinkedDeque<>();

  /** An empty pool. */
  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Does some work with an idle worker, or with a new one. */
  public <R> R use(Function<T, R> work) {
    T known = idle.poll();
    T worker = known == null ? maker.get() : known;
    R result = work.apply(worker);
    idle.push(worker);
    return result;
  }

  /** Adds a worker that is already made, and returns this pool. */
  public Pool<T> with(T worker) {
    idle.push(worker);
    return this;
  }
}
