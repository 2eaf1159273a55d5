/**
 * A solved design, and the tables, Touchstone files and drawings that are written of it. Users'
 * text stays text in every one.
 *
 * <p>It may use the packages plot, quantity, stackfile and text, and the modules base, circuit,
 * fft, importer and profile.
 */
package org.floquetry.design.internal.write;
