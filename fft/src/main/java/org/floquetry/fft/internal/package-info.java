/**
 * Spectra, and the contract by which a network asks a shape for them.
 *
 * <p>Every profile is a real sheet current: J on a patch, and in an aperture the magnetic current M
 * of the field E = z × M. Its spectrum is F(k) = ∫ f(r) exp(+j k·r) dr. Lengths are in metres.
 */
package org.floquetry.fft.internal;
