package org.floquetry.circuit.internal.model;

import java.util.Optional;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.fft.internal.contract.PlacedSource;

/**
 * A screen as the user gave it.
 *
 * @param metal empty if the screen is flat
 */
public record ScreenSpec(
    boolean aperture,
    PlacedSource element,
    SheetImpedance impedance,
    Optional<Metal> metal,
    String name) {}
