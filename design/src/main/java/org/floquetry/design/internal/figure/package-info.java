/**
 * Plots of responses, screens and maps, and the HTML report.
 *
 * <p>It may use the packages plot, quantity, stackfile, text, write and yaml, and the modules base,
 * circuit, fft, importer and profile.
 */
package org.floquetry.design.internal.figure;
