/**
 * Checks on users' numbers.
 *
 * <p>It may use the module base.
 */
package org.floquetry.fft.internal.refusal;
