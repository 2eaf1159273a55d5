package org.floquetry.importer.internal.curves;

import java.util.List;
import java.util.Map;

/**
 * One S-parameter against frequency.
 *
 * @param out the file's own name or number for the port
 * @param variation the values of the parameters that it belongs to
 * @param frequencies in hertz, rising
 * @param magnitudes linear, or empty if the file has none
 * @param phases in radians, or empty if the file has none
 */
public record Trace(
    String out,
    String in,
    Map<String, String> variation,
    List<Double> frequencies,
    List<Double> magnitudes,
    List<Double> phases) {}
