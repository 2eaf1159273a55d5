/**
 * The lines and turn ratios of the near harmonics, which are found anew at every frequency.
 *
 * <p>It may use the packages harmonics, line, model and screen, and the modules base and fft.
 */
package org.floquetry.circuit.internal.near;
