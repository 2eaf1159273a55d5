/**
 * Pictures. Each is drawn once on a {@code Canvas}, which makes a PNG or an SVG whose text stays
 * text.
 *
 * <p>It may use the package text.
 */
package org.floquetry.design.internal.plot;
