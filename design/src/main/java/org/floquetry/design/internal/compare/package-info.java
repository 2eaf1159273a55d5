/**
 * Curves from a file, set against a stack or a fitted circuit.
 *
 * <p>It may use the packages curves, plot, quantity, stackfile, text, write and yaml, and the
 * modules base, circuit and fft.
 */
package org.floquetry.design.internal.compare;
