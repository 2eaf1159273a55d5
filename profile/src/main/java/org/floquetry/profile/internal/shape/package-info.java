/**
 * Drawn shapes: their geometry, and the closed-form profiles of those that have them. A new shape
 * goes into {@code Figures}.
 *
 * <p>It may use the packages basis and geometry, and the modules base and fft.
 */
package org.floquetry.profile.internal.shape;
