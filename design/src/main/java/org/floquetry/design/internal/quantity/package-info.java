/**
 * The named quantities of a response: entries of S, columns, bands and peaks.
 *
 * <p>It may use the modules base and circuit.
 */
package org.floquetry.design.internal.quantity;
