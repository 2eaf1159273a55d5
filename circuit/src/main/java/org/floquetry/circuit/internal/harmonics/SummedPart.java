package org.floquetry.circuit.internal.harmonics;

import java.util.List;
import org.floquetry.base.internal.numeric.Products.Rows;

/** A {@link FarPart} that was summed at a few frequencies, and is interpolated between them. */
public interface SummedPart extends FarPart {
  /** The same for fewer profiles, each a row of the basis of its plane. */
  SummedPart projected(List<Rows> bases);

  /** Whether frequencies between those of the sweep can be solved too. */
  boolean isContinuous();

  /** Whether one polynomial serves both of two frequencies. */
  boolean spans(double from, double to);
}
