/**
 * Sweeps of parameters, with their journals and shards.
 *
 * <p>It may use the packages figure, journal, plot, quantity, stackfile, text and write, and the
 * modules base and circuit.
 */
package org.floquetry.design.internal.sweep;
