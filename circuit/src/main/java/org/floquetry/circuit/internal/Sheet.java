package org.floquetry.circuit.internal;

import org.floquetry.circuit.SheetImpedance;
import org.floquetry.fft.internal.PlacedSource;

/** A screen as the user gave it. */
public record Sheet(
    boolean aperture, PlacedSource element, SheetImpedance impedance, String name) {}
