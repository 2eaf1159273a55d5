/** Rotation, scaling and shifting in the spectral domain, with no resampling and no second FFT. */
package org.floquetry.fft.internal.affine;
