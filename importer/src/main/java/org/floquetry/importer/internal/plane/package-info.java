/**
 * Picks the screen's plane and frequencies from an export, and derives a current from H.
 *
 * <p>It may use the packages common, grid and samples.
 */
package org.floquetry.importer.internal.plane;
