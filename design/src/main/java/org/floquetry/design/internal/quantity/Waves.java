package org.floquetry.design.internal.quantity;

/** The polarisations that go in and come out of the S-parameters on show. */
public enum Waves {
  LINEAR,
  CIRCULAR,
  LINEAR_TO_CIRCULAR
}
