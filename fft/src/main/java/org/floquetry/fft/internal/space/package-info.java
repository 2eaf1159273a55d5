/**
 * Currents on triangles: their spectra, and the integrals between pairs of them that are cheaper in
 * space than in the spectrum.
 *
 * <p>It may use the packages affine and spectrum, and the module base.
 */
package org.floquetry.fft.internal.space;
