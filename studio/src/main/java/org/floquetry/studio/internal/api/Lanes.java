package org.floquetry.studio.internal.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/**
 * Runs one job at a time in each lane. A new job cancels the one under way, and takes the place of
 * any that waits. So however quickly they come, the last one runs and none pile up.
 */
final class Lanes {
  /** By lane, its last job. A lane with no job has no entry. */
  private final Map<String, Turn> latest = new HashMap<>();

  private final Set<String> busy = new HashSet<>();

  /** The place of one job. Closing it lets the next one start. */
  final class Turn implements AutoCloseable {
    private final String lane;

    private Turn(String lane) {
      this.lane = lane;
    }

    /** Throws if a later job has come. Any thread may call it. */
    void check() {
      synchronized (Lanes.this) {
        if (!equals(latest.get(lane))) {
          throw new CancellationException();
        }
      }
    }

    @Override
    public void close() {
      synchronized (Lanes.this) {
        busy.remove(lane);
        latest.remove(lane, this);
        Lanes.this.notifyAll();
      }
    }
  }

  /** Waits until the job under way has stopped. Throws if a later one comes before that. */
  synchronized Turn enter(String lane) {
    Turn turn = new Turn(lane);
    latest.put(lane, turn);
    notifyAll();
    try {
      while (busy.contains(lane)) {
        wait();
        turn.check();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    busy.add(lane);
    return turn;
  }
}
