package org.floquetry.cli.internal.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;
import org.floquetry.design.Messages;

/** Shows that work goes on: a bar on a terminal, and elsewhere a line now and then for the log. */
public final class Progress implements DoubleConsumer, AutoCloseable {
  private static final Duration BAR_DELAY = Duration.ofSeconds(2);
  private static final Duration BAR_PERIOD = Duration.ofMillis(200);
  private static final Duration LOG_DELAY = Duration.ofSeconds(10);
  private static final Duration LOG_PERIOD = Duration.ofMinutes(1);
  private static final int WIDTH = 30;

  /** Wipes out the bar. */
  private static final String BLANK = "\r" + " ".repeat(WIDTH + 20) + "\r";

  private final PrintWriter err;
  private final boolean terminal;
  private final long started = System.nanoTime();
  private final Timer timer = new Timer("progress", true);
  private double done;
  private String remark = "";
  private boolean shown;
  private boolean closed;

  /**
   * Starts the clock. Java cannot tell whether standard error is a terminal, so the launcher says.
   */
  public static Progress on(PrintWriter err) {
    boolean terminal = Boolean.getBoolean("floquetry.terminal");
    return new Progress(err, terminal, terminal ? BAR_DELAY : LOG_DELAY);
  }

  /** Shows nothing until the delay has passed. */
  public Progress(PrintWriter err, boolean terminal, Duration delay) {
    this.err = err;
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            show();
          }
        },
        delay.toMillis(),
        (terminal ? BAR_PERIOD : LOG_PERIOD).toMillis());
  }

  @Override
  public synchronized void accept(double share) {
    done = Math.max(done, Math.min(1, share));
  }

  /** Says how the work stands. Only the latest remark is shown, when the progress next is. */
  public synchronized void remark(String line) {
    remark = Messages.oneLine(line);
  }

  private synchronized void show() {
    if (closed) {
      return;
    }
    if (!remark.isEmpty()) {
      err.println((terminal ? BLANK : "progress: ") + remark);
      remark = "";
    }
    int percent = (int) (100 * done);
    String time = Math.round((System.nanoTime() - started) / 1e9) + " s";
    if (terminal) {
      int filled = (int) (WIDTH * done);
      err.print(
          "\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + percent + " %, " + time);
    } else {
      err.println("progress: " + (done > 0 ? percent + " %" : "still at work") + " after " + time);
    }
    err.flush();
    shown = true;
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shown && terminal) {
      err.print(BLANK);
      err.flush();
    }
  }
}
