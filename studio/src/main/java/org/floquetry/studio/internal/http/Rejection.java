package org.floquetry.studio.internal.http;

/** A request that the studio's own page would not send, with the HTTP status that it gets. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Rejection(int status, String message) {
    super(message);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
