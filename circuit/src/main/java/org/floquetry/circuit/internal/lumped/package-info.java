/**
 * Lumped models of a screen. Equation numbers are those of Costa, Monorchio and Manara's overview
 * of equivalent circuits for frequency selective surfaces.
 *
 * <p>It may use the packages harmonics and model, and the modules base and fft.
 */
package org.floquetry.circuit.internal.lumped;
