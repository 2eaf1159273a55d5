/**
 * Spectra of the profiles of a screen. The two public types here are what the {@code profile} and
 * {@code circuit} modules share; the transforms themselves are internal.
 */
package org.floquetry.fft;
