/**
 * Samples of the solved fields, with their tables and pictures.
 *
 * <p>It may use the packages figure, plot, quantity, sketch, stackfile, text and write, and the
 * modules base, circuit, fft and importer.
 */
package org.floquetry.design.internal.field;
