/**
 * Puts the samples of one plane on a rectilinear grid, also if they are scattered or on triangles.
 *
 * <p>It may use the packages common and samples.
 */
package org.floquetry.importer.internal.grid;
