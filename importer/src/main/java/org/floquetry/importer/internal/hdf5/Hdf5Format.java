package org.floquetry.importer.internal.hdf5;

import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.samples.Export;

/** One layout of an HDF5 export. */
public interface Hdf5Format {
  boolean recognises(Hdf5File file, ReadSettings options);

  /** Describes the file. Values are loaded only when a plane of the result is asked for. */
  Export read(Hdf5File file, ReadSettings options);
}
