package org.floquetry.cli.internal.command;

import java.io.PrintWriter;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.Json;
import org.floquetry.cli.internal.output.Text;
import org.jspecify.annotations.Nullable;

/**
 * What went wrong, as a status and a message.
 *
 * @param defect what to show the trace of, if the program is at fault
 */
record Failure(int status, String message, @Nullable Throwable defect) {
  static final int PROGRAM = 1;
  static final int INPUT = 2;

  static Failure of(Throwable fault) {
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

  void print(PrintWriter err) {
    err.println("error: " + Text.oneLine(message));
    if (defect != null) {
      defect.printStackTrace(err);
    }
  }

  String json() {
    return Json.text(Json.error(status, message));
  }
}
