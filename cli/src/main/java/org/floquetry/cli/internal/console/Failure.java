package org.floquetry.cli.internal.console;

import java.io.PrintWriter;
import org.floquetry.design.InputException;
import org.floquetry.design.Messages;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong, as a status and a message.
 *
 * @param defect what to show the trace of, if the program is at fault
 */
public record Failure(int status, String message, @Nullable Throwable defect) {
  public static final int PROGRAM = 1;
  public static final int INPUT = 2;

  public static Failure of(Throwable fault) {
    if (InputException.isRefusal(fault)) {
      return new Failure(INPUT, String.valueOf(fault.getMessage()), null);
    }
    if (fault instanceof OutOfMemoryError) {
      return new Failure(
          PROGRAM,
          "The run needs more memory. Raise it, as with JAVA_OPTS=-Xmx4g, or lower 'accuracy'.",
          null);
    }
    return new Failure(
        PROGRAM, "Floquetry itself is at fault. Please report this, with the input.", fault);
  }

  public void print(PrintWriter err) {
    err.println("error: " + Messages.oneLine(message));
    if (defect != null) {
      defect.printStackTrace(err);
    }
  }

  public String json() {
    return Messages.errorAsJson(status, message);
  }
}
