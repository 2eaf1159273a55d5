package org.floquetry.fft;

/** A design that cannot be solved as it stands. The message gives the cause and the remedy. */
public final class DesignException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A refusal with this message. */
  public DesignException(String message) {
    super(message);
  }
}
