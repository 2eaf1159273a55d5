package org.floquetry.importer.internal.samples;

import org.floquetry.importer.Axis;

/** Vector samples in space, in SI units, which can be cut into planes along any axis. */
public interface SampleSet {
  /** The frequency of each field in hertz, or NaN where the file states none. */
  double[] frequencies();

  /** The distance between the outermost samples along an axis. */
  double span(Axis axis);

  Planes planes(Axis normal);

  /** The planes that hold samples, in ascending order. */
  interface Planes {
    double[] positions();

    /** How much of the export lies on a plane: its area if known, else its number of points. */
    double weight(int plane);

    PlaneSamples layer(int field, int plane);
  }
}
