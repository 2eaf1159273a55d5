package org.floquetry.base.internal.runtime;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A cache for the results of a pure function. When it outgrows its share of the heap, it drops the
 * least recently used. Threads that ask for the same key share one computation.
 */
public final class Memo<K, V> {

  /** Shares are of at most this many bytes, so that a large heap does not fill with old results. */
  private static final long LARGEST_HEAP = 2L << 30;

  /** A rough allowance, in bytes, for an entry's key and bookkeeping. */
  private static final long ENTRY_OVERHEAD = 256;

  private static final Set<Memo<?, ?>> ALL =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final Map<K, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long budget;
  private final ToLongFunction<V> bytes;
  private long held;

  private static final class Entry<V> {
    final CompletableFuture<V> value = new CompletableFuture<>();
    long bytes;
  }

  /** A memo that holds up to this share of the heap, and never over that share of 2 GB. */
  public Memo(double heapShare, ToLongFunction<V> bytes) {
    budget = (long) (heapShare * Math.min(Runtime.getRuntime().maxMemory(), LARGEST_HEAP));
    this.bytes = bytes;
    ALL.add(this);
  }

  /**
   * Empties every memo, so that a first solve can be timed and tested. Call it only while no solve
   * is running.
   */
  public static void forgetAll() {
    List.copyOf(ALL).forEach(Memo::forget);
  }

  private synchronized void forget() {
    entries.clear();
    held = 0;
  }

  /** The kept value, or a newly computed one. */
  public V get(K key, Supplier<V> compute) {
    Entry<V> fresh = new Entry<>();
    Entry<V> known;
    synchronized (this) {
      known = entries.putIfAbsent(key, fresh);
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
      admit(fresh, ENTRY_OVERHEAD + bytes.applyAsLong(value));
      return value;
    } catch (RuntimeException | Error fault) {
      synchronized (this) {
        entries.remove(key);
      }
      fresh.value.completeExceptionally(fault);
      throw fault;
    }
  }

  private synchronized void admit(Entry<V> entry, long size) {
    entry.bytes = size;
    held += size;
    Iterator<Entry<V>> oldestFirst = entries.values().iterator();
    while (held > budget && oldestFirst.hasNext()) {
      Entry<V> old = oldestFirst.next();
      if (old.bytes > 0 && old != entry) {
        held -= old.bytes;
        oldestFirst.remove();
      }
    }
  }
}
