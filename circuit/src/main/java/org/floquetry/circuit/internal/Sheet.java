package org.floquetry.circuit.internal;

import java.util.Optional;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.fft.internal.PlacedSource;

/**
 * A screen as the user gave it.
 *
 * @param metal empty if the screen is flat
 */
public record Sheet(
    boolean aperture,
    PlacedSource element,
    SheetImpedance impedance,
    Optional<Metal> metal,
    String name) {}
