package org.floquetry.circuit;

/**
 * What one load bears.
 *
 * @param volts the root mean square of the voltage across it
 * @param amperes that of the current through it
 * @param watts the mean power that it turns into heat
 */
public record LoadLevel(double volts, double amperes, double watts) {}
