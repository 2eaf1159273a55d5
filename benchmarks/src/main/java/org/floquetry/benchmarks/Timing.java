package org.floquetry.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;

/** Wall-clock times in seconds. */
final class Timing {
  private Timing() {}

  /** The median over some runs, after others that warm up. Each run gets its own number. */
  static double median(int warmUps, int runs, IntConsumer work) {
    double[] seconds = new double[runs];
    for (int run = 0; run < warmUps + runs; run++) {
      long started = System.nanoTime();
      work.accept(run);
      seconds[Math.max(0, run - warmUps)] = 1e-9 * (System.nanoTime() - started);
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }

  /** The median time of a whole process, with options for its Java. */
  static double process(int runs, String options, List<String> command) {
    return median(runs > 1 ? 1 : 0, runs, run -> execute(options, command));
  }

  private static void execute(String options, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("JAVA_OPTS", options);
    // A command that is timed with the cache says so itself.
    builder.environment().put("FLOQUETRY_CACHE", "off");
    builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
    try {
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed:\n" + output);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interrupted);
    }
  }

  /** The same work with our loops on one thread. */
  static double onOneThread(DoubleSupplier timing) {
    System.setProperty("floquetry.threads", "1");
    try {
      return timing.getAsDouble();
    } finally {
      System.clearProperty("floquetry.threads");
    }
  }
}
