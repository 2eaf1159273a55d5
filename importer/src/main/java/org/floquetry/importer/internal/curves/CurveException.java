package org.floquetry.importer.internal.curves;

/** A file cannot serve as a response. The message names the place, the cause and the remedy. */
public final class CurveException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  CurveException(String place, String message) {
    this(place + ": " + message);
  }

  CurveException(String whole) {
    super(whole);
  }
}
