package org.floquetry.importer;

/** Why a file cannot serve, raised by code that need not know the file's name. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  private Refusal(String message) {
    super(message);
  }

  static Refusal of(String cause, String remedy) {
    return new Refusal(": " + cause + ". " + remedy + ".");
  }

  /** A refusal at a line, counted from 1. Line 0 stands for a file that has no lines. */
  static Refusal atLine(int line, String cause, String remedy) {
    return line == 0
        ? of(cause, remedy)
        : new Refusal(", line " + line + ": " + cause + ". " + remedy + ".");
  }

  static Refusal inDataset(String path, String cause, String remedy) {
    return new Refusal(", dataset " + quote(path) + ": " + cause + ". " + remedy + ".");
  }

  static Refusal scalar(int line, String title) {
    return atLine(
        line,
        "the file holds a scalar or a magnitude (" + quote(title) + "), not a vector field",
        "Export the complex vector field; if this is one signed component of it, join the"
            + " components under `parts`");
  }

  static Refusal magnitudes(int line, String evidence) {
    return atLine(
        line,
        "the file holds magnitudes only (" + evidence + "), which lack the field's sign and phase",
        "Export the real and imaginary part of each component");
  }

  /** Text from a file, made short and harmless to a terminal. */
  static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }

  ImportException naming(String file) {
    return new ImportException(file + getMessage(), null);
  }
}
