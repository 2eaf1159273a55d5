/**
 * Closed-form transforms of profiles with the right edge singularities. Each family holds the loop
 * currents that go with its charges exactly, so it stays sound down to low frequencies.
 *
 * <p>It may use the packages contract and spectrum, and the module base.
 */
package org.floquetry.fft.internal.closed;
