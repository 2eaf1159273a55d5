package org.floquetry.circuit.internal.model;

import java.util.Optional;
import org.floquetry.circuit.Medium;

/**
 * The thickness of a screen, as the user gave it.
 *
 * @param fill what lies between the pieces of metal. By default, the neighbouring medium of lower
 *     permittivity.
 */
public record Metal(double thickness, Optional<Medium> fill) {}
