package org.floquetry.circuit;

/** The (0,0) waves of a stack. The front is side 1, and the back side 2. */
public enum Port {
  /** TE on side 1. */
  FRONT_TE,
  /** TM on side 1. */
  FRONT_TM,
  /** TE on side 2. */
  BACK_TE,
  /** TM on side 2. */
  BACK_TM;

  /** 1 or 2. */
  public int side() {
    return this == FRONT_TE || this == FRONT_TM ? 1 : 2;
  }

  /** TE or TM. */
  public Polarisation polarisation() {
    return this == FRONT_TE || this == BACK_TE ? Polarisation.TE : Polarisation.TM;
  }

  /** The port on side 1 or 2 with this polarisation. */
  public static Port of(int side, Polarisation polarisation) {
    if (side != 1 && side != 2) {
      throw new IllegalArgumentException("A stack has sides 1 and 2, not " + side + ".");
    }
    if (polarisation == Polarisation.TE) {
      return side == 1 ? FRONT_TE : BACK_TE;
    }
    return side == 1 ? FRONT_TM : BACK_TM;
  }
}
