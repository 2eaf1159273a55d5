/**
 * Drawn shapes: their geometry, and the closed-form profiles of those that have them. A new shape
 * goes into {@code Figures}.
 *
 * <p>It may use the packages basis, geometry and supercell, and the modules base, circuit and fft.
 */
package org.floquetry.profile.internal.shape;
