package org.floquetry.cli.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.floquetry.fft.DesignException;
import org.floquetry.importer.ImportException;

/** A fault of the user's input. Its message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  /** Whether a fault is the input's, from here or from the library. */
  public static boolean isRefusal(Throwable fault) {
    return fault instanceof InputException
        || fault instanceof DesignException
        || fault instanceof ImportException;
  }

  /** The cause of a failed read or write, in words. */
  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage());
  }
}
