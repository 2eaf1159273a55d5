package org.floquetry.base.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Parallel loops that may nest. The caller works too, and waits only for items that another thread
 * has begun. A fork-join pool would instead run foreign tasks while it waits, and could so block on
 * a {@link Memo} entry that the same thread is still computing.
 *
 * <p>The system property {@code floquetry.threads} caps the number of threads.
 */
public final class Parallel {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final Executor POOL =
      Executors.newFixedThreadPool(
          CORES,
          work -> {
            Thread thread = new Thread(work, "floquetry");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /** Runs the body for each index below the count, and throws the fault of the lowest index. */
  public static void forEach(int count, IntConsumer body) {
    int threads =
        count <= 1
            ? 1
            : Math.min(count, Math.min(CORES, Integer.getInteger("floquetry.threads", CORES)));
    if (threads <= 1) {
      for (int i = 0; i < count; i++) {
        body.accept(i);
      }
      return;
    }
    Loop loop = new Loop(count, body);
    Optional<Succession> place = Succession.current();
    for (int helper = 1; helper < threads; helper++) {
      POOL.execute(() -> Succession.at(place, loop::work));
    }
    loop.work().await();
  }

  /** The function of each index, in order. */
  public static <R> List<R> map(int count, IntFunction<R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    forEach(count, i -> results.set(i, function.apply(i)));
    List<R> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(results.get(i));
    }
    return list;
  }

  /** The function of each item, in order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    return map(items.size(), i -> function.apply(items.get(i)));
  }

  /** Throws a fault from another thread as it was thrown there. */
  static RuntimeException rethrown(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    return fault instanceof RuntimeException known ? known : new IllegalStateException(fault);
  }

  private static final class Loop {
    private final int count;
    private final IntConsumer body;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();
    private final AtomicInteger firstFault = new AtomicInteger(Integer.MAX_VALUE);
    private final AtomicReferenceArray<Throwable> faults;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
      faults = new AtomicReferenceArray<>(count);
    }

    /** Works until no item is left to begin, and returns this loop. */
    Loop work() {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (i < firstFault.get()) {
            body.accept(i);
          }
        } catch (RuntimeException | Error fault) {
          faults.set(i, fault);
          firstFault.accumulateAndGet(i, Math::min);
        }
        if (ended.incrementAndGet() == count) {
          done.complete(true);
        }
      }
      return this;
    }

    void await() {
      done.join();
      if (firstFault.get() < count) {
        throw rethrown(faults.get(firstFault.get()));
      }
    }
  }
}
