/**
 * Tables and the schematic of the small circuit.
 *
 * <p>It may use the packages plot, quantity, text and write, and the modules base and circuit.
 */
package org.floquetry.design.internal.equivalent;
