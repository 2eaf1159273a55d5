/**
 * Datasets and grids in HDF5 files.
 *
 * <p>It may use the packages common and samples.
 */
package org.floquetry.importer.internal.hdf5;
