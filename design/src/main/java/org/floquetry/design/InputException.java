package org.floquetry.design;

import org.floquetry.fft.DesignException;
import org.floquetry.importer.ImportException;

/** A fault of the user's input. Its message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault with its whole message. */
  public InputException(String message) {
    super(message);
  }

  /** Whether a fault is the input's, from here or from the library. */
  public static boolean isRefusal(Throwable fault) {
    return fault instanceof InputException
        || fault instanceof DesignException
        || fault instanceof ImportException;
  }
}
