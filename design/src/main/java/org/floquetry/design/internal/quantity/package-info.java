/**
 * The named quantities of a response, which columns, plots and goals share, and its bands and
 * peaks.
 *
 * <p>It may use the modules base and circuit.
 */
package org.floquetry.design.internal.quantity;
