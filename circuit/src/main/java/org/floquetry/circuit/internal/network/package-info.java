/**
 * Assembles and solves the multimodal network, and reduces it to the combinations of profiles that
 * a band needs.
 *
 * <p>It may use the packages harmonics, lattice, linalg, line, model, near, parts and screen, and
 * the modules base and fft.
 */
package org.floquetry.circuit.internal.network;
