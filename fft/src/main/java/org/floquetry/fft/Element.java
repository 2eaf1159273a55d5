package org.floquetry.fft;

import org.floquetry.fft.internal.contract.PlacedSource;

/**
 * The opening or the piece of metal in one cell of a screen. Get one from {@code
 * org.floquetry.profile.Profiles}; other implementations are not supported.
 */
public interface Element {
  /** The link between Floquetry's modules. It is no part of the API, and may change. */
  PlacedSource internal();
}
