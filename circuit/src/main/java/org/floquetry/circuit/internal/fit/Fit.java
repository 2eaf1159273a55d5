package org.floquetry.circuit.internal.fit;

import java.util.List;
import org.floquetry.circuit.internal.lumped.Branch;

/**
 * A circuit that was fitted to data.
 *
 * @param response the entries of the data as the circuit gives them, among the known layers
 * @param residual the root mean square of |ΔS|
 * @param largest the largest |ΔS|
 * @param negative whether an element is negative
 * @param spread the largest standard error of an element other than a resistor, over its value
 */
public record Fit(
    CircuitModel model,
    int harmonics,
    Branch circuit,
    List<Observed> response,
    double residual,
    double largest,
    boolean negative,
    double spread) {}
