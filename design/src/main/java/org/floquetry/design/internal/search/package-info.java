/**
 * The search for a design that meets goals.
 *
 * <p>It may use the packages quantity, stackfile, text and write, and the modules base and circuit.
 */
package org.floquetry.design.internal.search;
