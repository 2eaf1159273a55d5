package org.floquetry.importer.internal.common;

import org.floquetry.importer.Axis;

/** Why a file cannot serve, raised by code that need not know the file's name. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  private Refusal(String message) {
    super(message);
  }

  public static Refusal of(String cause, String remedy) {
    return new Refusal(": " + cause + ". " + remedy + ".");
  }

  /** A refusal at a line, counted from 1. Line 0 stands for a file that has no lines. */
  public static Refusal atLine(int line, String cause, String remedy) {
    return line == 0
        ? of(cause, remedy)
        : new Refusal(", line " + line + ": " + cause + ". " + remedy + ".");
  }

  public static Refusal inDataset(String path, String cause, String remedy) {
    return new Refusal(", dataset " + quote(path) + ": " + cause + ". " + remedy + ".");
  }

  public static Refusal scalar(int line, String title) {
    return atLine(
        line,
        "the file holds a scalar or a magnitude (" + quote(title) + "), not a vector field",
        "Export the complex vector field; if this is one signed component of it, join the"
            + " components under `parts`");
  }

  public static Refusal magnitudes(int line, String evidence) {
    return atLine(
        line,
        "the file holds magnitudes only (" + evidence + "), which lack the field's sign and phase",
        "Export the real and imaginary part of each component");
  }

  /** Text from a file, made short and harmless to a terminal. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }

  /** The whole message, for a file of this name. */
  public String naming(String file) {
    return file + getMessage();
  }

  public static Refusal notPlanar(Axis normal) {
    return Refusal.of(
        "the points do not fill a plane normal to "
            + Axes.letter(normal)
            + ": they lie on a line, on a tilted or curved surface, or scattered in space",
        "Export the field on the screen's plane, parallel to two axes, or pick that plane with `z`"
            + " (--z) and `normal`");
  }
}
