/**
 * Spectra: the FFT of samples, its value between grid points, and its affine maps.
 *
 * <p>Every profile is a real sheet current: J on a patch, and in an aperture the magnetic current M
 * of the field E = z × M. Its spectrum is F(k) = ∫ f(r) exp(+j k·r) dr. Lengths are in metres.
 *
 * <p>It may use the package affine, and the module base.
 */
package org.floquetry.fft.internal.spectrum;
