/**
 * Pictures. Each is drawn once on a {@code Canvas}, which makes a PNG or an SVG whose text stays
 * text, so that plots, maps and schematics look the same in files and in the report.
 */
package org.floquetry.cli.internal.plot;
