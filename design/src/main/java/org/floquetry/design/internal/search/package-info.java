/**
 * The search for a design that meets goals.
 *
 * <p>It may use the packages journal, quantity, stackfile, text, write and yaml, and the modules
 * base and circuit.
 */
package org.floquetry.design.internal.search;
