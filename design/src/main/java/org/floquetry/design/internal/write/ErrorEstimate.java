package org.floquetry.design.internal.write;

import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.base.internal.runtime.Words;

/** The words in which every output states the error that a run's own check found. */
public final class ErrorEstimate {
  private ErrorEstimate() {}

  /** One line, or nothing if the stack had no profiles to check. */
  public static Optional<String> note(OptionalDouble error) {
    return error.stream()
        .mapToObj(
            value ->
                "Estimated error in S: "
                    + Words.roughly(value)
                    + ", apart from a small shift in frequency.")
        .findFirst();
  }
}
