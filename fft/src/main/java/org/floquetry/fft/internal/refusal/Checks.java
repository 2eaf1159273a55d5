package org.floquetry.fft.internal.refusal;

import java.util.function.Supplier;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.DesignException;

/** Checks on users' numbers. They live beside {@link DesignException}, which they throw. */
public final class Checks {
  private Checks() {}

  /** Refuses the design unless the condition holds. */
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new DesignException(message);
    }
  }

  /** The same for a message that takes time to write. */
  public static void require(boolean condition, Supplier<String> message) {
    if (!condition) {
      throw new DesignException(message.get());
    }
  }

  /** A length from a picometre to a kilometre. */
  public static double length(String name, double metres) {
    if (!(metres > 0)) {
      throw new DesignException(
          name + " is " + Words.exactMm(metres) + ". Give a length above zero.");
    }
    if (metres < 1e-12 || metres > 1e3) {
      throw new DesignException(
          name + " is " + Words.exactMm(metres) + ", outside 1 pm to 1 km. Check its unit.");
    }
    return metres;
  }

  /** Any number but NaN and the infinities. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new DesignException(name + " is " + value + ". Give a finite number.");
    }
    return value;
  }
}
