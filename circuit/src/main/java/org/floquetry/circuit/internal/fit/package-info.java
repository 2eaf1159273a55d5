/**
 * Retrieves the lumped circuit of a screen from its S-parameters.
 *
 * <p>It may use the packages harmonics, lumped and model, and the modules base and fft.
 */
package org.floquetry.circuit.internal.fit;
