/**
 * One class for each layout of export. A new one implements {@code TextFormat} or {@code
 * Hdf5Format}, and joins a list in {@code Formats}.
 *
 * <p>It may use the packages common, hdf5, plane, samples and text.
 */
package org.floquetry.importer.internal.format;
