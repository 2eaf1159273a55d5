package org.floquetry.base.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parallel loops that may nest. The caller works too, and waits only for items that another thread
 * has begun. A fork-join pool would instead run foreign tasks while it waits, and could so block on
 * a {@link Memo} entry that the same thread is still computing.
 *
 * <p>The system property {@code floquetry.threads} caps the number of threads.
 */
public final class Parallel {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /**
   * For this long after the first loop, Java's compiler is left a core. Code that it has not yet
   * optimised counts its own calls, so two threads in it take longer than one.
   */
  private static final long WARM_UP_NANOS = 700_000_000;

  private static final long WARM = System.nanoTime() + WARM_UP_NANOS;
  private static final AtomicInteger HELPERS = new AtomicInteger();

  private static final Executor POOL =
      Executors.newFixedThreadPool(
          CORES,
          work -> {
            boolean spare = HELPERS.incrementAndGet() < CORES - 1;
            Thread thread = new Thread(spare ? work : () -> onceWarm(work), "floquetry");
            thread.setDaemon(true);
            // A loop passes on the faults of its items. Between those a helper can only run out of
            // memory, and the caller then does its share.
            thread.setUncaughtExceptionHandler((helper, exhausted) -> {});
            return thread;
          });

  private Parallel() {}

  private static void onceWarm(Runnable work) {
    LockSupport.parkNanos(WARM - System.nanoTime());
    work.run();
  }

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

  /** Two results. */
  public record Both<A, B>(A first, B second) {}

  /** Does two different jobs side by side. */
  public static <A, B> Both<A, B> both(Supplier<A> first, Supplier<B> second) {
    AtomicReference<A> one = new AtomicReference<>();
    AtomicReference<B> other = new AtomicReference<>();
    List<Runnable> jobs = List.of(() -> one.set(first.get()), () -> other.set(second.get()));
    forEach(2, job -> jobs.get(job).run());
    return new Both<>(Objects.requireNonNull(one.get()), Objects.requireNonNull(other.get()));
  }

  /** Throws a fault from another thread as it was thrown there. */
  static RuntimeException rethrown(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    return fault instanceof RuntimeException known ? known : new IllegalStateException(fault);
  }

  /** Once an item has begun, nothing here takes memory, as that item may have used it all up. */
  private static final class Loop {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();

    /** A helper may hold this loop for a while after its end, but must not hold what it made. */
    private volatile @Nullable IntConsumer body;

    private volatile int firstFault = Integer.MAX_VALUE;
    private @Nullable Throwable fault;
    private int ended;

    Loop(int count, IntConsumer body) {
      this.count = count;
      this.body = body;
    }

    /** Works until no item is left to begin, and returns this loop. */
    Loop work() {
      int begun = 0;
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        begun++;
        try {
          if (i < firstFault) {
            Objects.requireNonNull(body).accept(i);
          }
        } catch (RuntimeException | Error thrown) {
          fail(i, thrown);
        }
      }
      end(begun);
      return this;
    }

    private synchronized void fail(int index, Throwable thrown) {
      if (index < firstFault) {
        firstFault = index;
        fault = thrown;
      }
    }

    private synchronized void end(int items) {
      ended += items;
      notifyAll();
    }

    synchronized void await() {
      boolean interrupted = false;
      while (ended < count) {
        try {
          wait();
        } catch (InterruptedException kept) {
          interrupted = true;
        }
      }
      body = null;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (fault != null) {
        throw rethrown(fault);
      }
    }
  }
}
