/**
 * Tables, stop bands and plots of Bloch modes.
 *
 * <p>It may use the packages figure, plot, quantity, stackfile, text, write and yaml, and the
 * module circuit.
 */
package org.floquetry.design.internal.bloch;
