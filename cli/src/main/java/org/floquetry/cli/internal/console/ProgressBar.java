package org.floquetry.cli.internal.console;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;

/** A bar on a terminal, which appears once the work has taken two seconds. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
  private static final int DELAY_MS = 2000;
  private static final int PERIOD_MS = 200;
  private static final int WIDTH = 30;

  private final PrintWriter terminal;
  private final long started = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private double done;
  private boolean shown;
  private boolean closed;

  public ProgressBar(PrintWriter terminal) {
    this.terminal = terminal;
    // Java cannot tell whether standard error is a terminal, so the launcher says.
    if (Boolean.getBoolean("floquetry.terminal")) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          DELAY_MS,
          PERIOD_MS);
    }
  }

  @Override
  public synchronized void accept(double share) {
    done = Math.max(done, Math.min(1, share));
  }

  private synchronized void draw() {
    if (!closed) {
      int filled = (int) (WIDTH * done);
      terminal.print(
          "\r["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + (int) (100 * done)
              + " %, "
              + (System.nanoTime() - started) / 1_000_000_000
              + " s");
      terminal.flush();
      shown = true;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown) {
      terminal.print("\r" + " ".repeat(WIDTH + 20) + "\r");
      terminal.flush();
    }
  }
}
