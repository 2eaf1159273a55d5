/**
 * A screen with its profiles chosen, and the turn ratios that tie them to each harmonic.
 *
 * <p>It may use the package model, and the modules base and fft.
 */
package org.floquetry.circuit.internal.screen;
