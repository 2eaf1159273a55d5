package org.floquetry.cli.internal.console;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** Progress of long work: a bar on a terminal, and elsewhere a line each minute for the log. */
public final class ProgressLog implements DoubleConsumer, AutoCloseable {
  private static final long PERIOD_NS = 60_000_000_000L;

  private final PrintWriter log;
  private final ProgressBar bar;
  private final long started = System.nanoTime();
  private long periods;

  public ProgressLog(PrintWriter log) {
    this.log = log;
    bar = new ProgressBar(log);
  }

  @Override
  public synchronized void accept(double share) {
    bar.accept(share);
    long now = (System.nanoTime() - started) / PERIOD_NS;
    if (now > periods && !Boolean.getBoolean("floquetry.terminal")) {
      periods = now;
      log.println("progress: " + (int) (100 * share) + " % after " + now + " min");
      log.flush();
    }
  }

  @Override
  public void close() {
    bar.close();
  }
}
