package org.floquetry.studio.internal.api;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.floquetry.studio.internal.http.Reply;

/** Follows a solve: tells the page how far it is, and stops it once nobody waits for it. */
final class Watcher implements DoubleConsumer {
  /** The time between two reports. A quicker solve sends none. */
  private static final long PERIOD = Duration.ofMillis(300).toNanos();

  private final Lanes.Turn turn;
  private final Reply reply;
  private long last = System.nanoTime();

  Watcher(Lanes.Turn turn, Reply reply) {
    this.turn = turn;
    this.reply = reply;
  }

  @Override
  public synchronized void accept(double share) {
    turn.check();
    if (System.nanoTime() - last > PERIOD) {
      last = System.nanoTime();
      try {
        reply.line(json -> json.writeNumberField("progress", share));
      } catch (IOException pageLeft) {
        throw new CancellationException();
      }
    }
  }
}
