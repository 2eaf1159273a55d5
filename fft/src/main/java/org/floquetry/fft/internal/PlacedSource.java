package org.floquetry.fft.internal;

import org.floquetry.fft.internal.affine.Placement;

/** A shape, and where it stands in the cell. */
public record PlacedSource(Source source, Placement placement) {}
