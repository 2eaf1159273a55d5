package org.floquetry.importer;

/** One layout of an HDF5 export. */
interface Hdf5Format {
  boolean recognises(Hdf5File file, ReadOptions options);

  /** Describes the file. Values are loaded only when a plane of the result is asked for. */
  Export read(Hdf5File file, ReadOptions options);
}
