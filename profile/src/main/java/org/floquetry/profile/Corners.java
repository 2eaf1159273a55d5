package org.floquetry.profile;

/** Whether metal that meets at a point, as two pixels do at their corners, conducts there. */
public enum Corners {
  /** It conducts. */
  JOINED,

  /** It does not conduct. */
  OPEN
}
