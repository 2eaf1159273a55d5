/**
 * Tables, stop bands and plots of Bloch modes.
 *
 * <p>It may use the packages plot, quantity, stackfile, text and write, and the module circuit.
 */
package org.floquetry.design.internal.bloch;
