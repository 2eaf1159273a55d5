package org.floquetry.base.internal.runtime;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A cache for the results of a pure function. When it outgrows its share of the heap, it drops the
 * least recently used, and so do all memos when they outgrow their share together. Threads that ask
 * for the same key share one computation.
 */
public final class Memo<K, V> {

  /** Shares are of at most this many bytes, so that a large heap does not fill with old results. */
  private static final long LARGEST_HEAP = 2L << 30;

  /** A rough allowance, in bytes, for an entry's key and bookkeeping. */
  private static final long ENTRY_OVERHEAD = 256;

  /** What all memos together may hold. The rest of the heap is for the solve under way. */
  private static final long COMMON_BUDGET = (long) (0.4 * Runtime.getRuntime().maxMemory());

  /** Counts uses, which orders the entries of all memos by their last. */
  private static final AtomicLong CLOCK = new AtomicLong();

  private static final int MOST_PASSED = 10_000;

  private static final Deque<Long> ROUND_ENDS = new ArrayDeque<>();

  private static final Set<Memo<?, ?>> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long budget;
  private final boolean passing;
  private final ToLongFunction<V> bytes;
  private long held;

  /** The hash codes of the keys that were last dropped as passing. */
  private final Set<Integer> passed = new HashSet<>();

  private static final class Entry<V> {
    final CompletableFuture<V> value = new CompletableFuture<>();
    long bytes;
    long lastUse;

    /** Its first use, or zero if it was made before and then dropped as passing. */
    long firstUse;
  }

  /** A memo that holds up to this share of the heap, and never over that share of 2 GB. */
  public Memo(double heapShare, ToLongFunction<V> bytes) {
    this(heapShare, bytes, false);
  }

  private Memo(double heapShare, ToLongFunction<V> bytes, boolean passing) {
    this.passing = passing;
    budget = (long) (heapShare * Math.min(Runtime.getRuntime().maxMemory(), LARGEST_HEAP));
    this.bytes = bytes;
    ALL.add(this);
  }

  /** The same for large values that are soon made, and that each change of a shape outdates. */
  public static <K, V> Memo<K, V> ofPassing(double heapShare, ToLongFunction<V> bytes) {
    return new Memo<>(heapShare, bytes, true);
  }

  /**
   * Empties every memo, so that a first solve can be timed and tested. Call it only while no solve
   * is running.
   */
  public static void forgetAll() {
    List.copyOf(ALL).forEach(Memo::forget);
  }

  /**
   * Ends one of a stream of solves. While all memos hold over some bytes, it drops what none of the
   * last few rounds has used.
   */
  public static synchronized void endRound(int rounds, long bytes) {
    ROUND_ENDS.add(CLOCK.incrementAndGet());
    while (ROUND_ENDS.size() > rounds) {
      trimAll(bytes, ROUND_ENDS.remove());
    }
  }

  /** A time that lies after every use so far, and before any other. */
  public static long now() {
    return CLOCK.incrementAndGet();
  }

  /**
   * Drops from the {@link #ofPassing} memos what was used between two times only. Left to age, that
   * would cost the collector more time than it is likely to save. An entry that is then made again
   * stays like any other.
   */
  public static void dropPassing(long from, long to) {
    List.copyOf(ALL).stream().filter(memo -> memo.passing).forEach(memo -> memo.drop(from, to));
  }

  private synchronized void drop(long from, long to) {
    if (passed.size() > MOST_PASSED) {
      passed.clear();
    }
    Iterator<Map.Entry<K, Entry<V>>> all = entries.entrySet().iterator();
    while (all.hasNext()) {
      Map.Entry<K, Entry<V>> next = all.next();
      Entry<V> entry = next.getValue();
      if (entry.bytes > 0 && entry.firstUse > from && entry.lastUse < to) {
        passed.add(next.getKey().hashCode());
        held -= entry.bytes;
        all.remove();
      }
    }
  }

  /**
   * Drops entries that were last used before a time, down to some bytes. The newest stays, however
   * large, as it is needed again soon.
   */
  private static synchronized void trimAll(long bytes, long before) {
    List<Memo<?, ?>> all = List.copyOf(ALL);
    while (all.stream().mapToLong(Memo::held).sum() > bytes) {
      Memo<?, ?> stalest = Collections.min(all, Comparator.comparingLong(Memo::oldestUse));
      if (stalest.oldestUse() >= before) {
        return;
      }
      stalest.dropOldest();
    }
  }

  private synchronized long held() {
    return held;
  }

  /** The least recently used of the entries that are no longer being computed. */
  private Optional<Map.Entry<K, Entry<V>>> oldest() {
    return entries.entrySet().stream().filter(entry -> entry.getValue().bytes > 0).findFirst();
  }

  private synchronized long oldestUse() {
    return oldest().map(entry -> entry.getValue().lastUse).orElse(Long.MAX_VALUE);
  }

  private synchronized void dropOldest() {
    oldest()
        .ifPresent(
            entry -> {
              held -= entry.getValue().bytes;
              entries.remove(entry.getKey());
            });
  }

  private synchronized void forget() {
    entries.clear();
    passed.clear();
    held = 0;
  }

  /** The kept value, or a newly computed one. */
  public V get(K key, Supplier<V> compute) {
    Entry<V> fresh = new Entry<>();
    Entry<V> known;
    synchronized (this) {
      known = entries.putIfAbsent(key, fresh);
      (known == null ? fresh : known).lastUse = CLOCK.incrementAndGet();
      fresh.firstUse = known == null && !passed.contains(key.hashCode()) ? fresh.lastUse : 0;
    }
    if (known != null) {
      try {
        return known.value.join();
      } catch (CompletionException failed) {
        throw Parallel.rethrown(failed.getCause() == null ? failed : failed.getCause());
      }
    }
    try {
      V value = compute.get();
      fresh.value.complete(value);
      long now = CLOCK.incrementAndGet();
      admit(key, fresh, ENTRY_OVERHEAD + bytes.applyAsLong(value));
      trimAll(COMMON_BUDGET, now);
      return value;
    } catch (RuntimeException | Error fault) {
      synchronized (this) {
        entries.remove(key);
      }
      fresh.value.completeExceptionally(fault);
      throw fault;
    }
  }

  private synchronized void admit(K key, Entry<V> entry, long size) {
    if (entries.get(key) != entry) {
      return;
    }
    entry.lastUse = CLOCK.incrementAndGet();
    entry.bytes = size;
    held += size;
    while (held > budget && oldest().orElseThrow().getValue() != entry) {
      dropOldest();
    }
  }
}
