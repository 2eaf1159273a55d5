package org.floquetry.importer;

import org.jspecify.annotations.Nullable;

/**
 * A file cannot serve as a map. The message names the file, the place, the cause and the remedy.
 */
public final class ImportException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ImportException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
