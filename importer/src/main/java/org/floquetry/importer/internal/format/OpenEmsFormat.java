package org.floquetry.importer.internal.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.hdf5.GridVolume;
import org.floquetry.importer.internal.hdf5.Hdf5Array;
import org.floquetry.importer.internal.hdf5.Hdf5File;
import org.floquetry.importer.internal.hdf5.Hdf5Format;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;

/** Frequency-domain dumps of openEMS, with split real and imaginary datasets or compound ones. */
final class OpenEmsFormat implements Hdf5Format {
  private static final String FIELDS = "/FieldData/FD";

  @Override
  public boolean recognises(Hdf5File file, ReadSettings options) {
    return file.has("/FieldData") && file.has("/Mesh");
  }

  @Override
  public Export read(Hdf5File file, ReadSettings options) {
    if (file.children(FIELDS).isEmpty()) {
      throw Refusal.inDataset(
          "/FieldData",
          file.has("/FieldData/TD")
              ? "this is a time-domain dump, which holds no phasors"
              : "the dump holds no field",
          "Use a frequency-domain dump (dump_type 10 for E, 11 for H), and let the run finish");
    }
    if (file.has("/Mesh/rho")) {
      throw Refusal.inDataset(
          "/Mesh", "the mesh is cylindrical", "Simulate the cell on a Cartesian mesh");
    }
    double unit = FileUnits.resolveLength("m", options, 0);
    double[][] lines = new double[3][];
    for (Axis axis : Axis.values()) {
      lines[Axes.index(axis)] = file.array("/Mesh/" + Axes.letter(axis)).coordinates(unit);
    }
    double[] frequencies = file.numbers(FIELDS, "frequency");
    Limits.requireFrequencies(frequencies.length);
    boolean sound = frequencies.length > 0;
    for (double frequency : frequencies) {
      sound &= frequency > 0 && frequency < Limits.MAGNITUDE;
    }
    if (!sound) {
      throw Refusal.inDataset(
          FIELDS,
          "the attribute 'frequency' is missing or not positive",
          "Run the simulation again");
    }
    boolean split = file.has(FIELDS + "/f0_real");
    String stated = file.text(FIELDS + (split ? "/f0_real" : "/f0"), "d_order");
    boolean zSlowest = stated.isEmpty() ? split : stated.equalsIgnoreCase("NZYX");
    if (!stated.isEmpty() && !zSlowest && !stated.equalsIgnoreCase("NXYZ")) {
      throw Refusal.inDataset(
          FIELDS,
          "the index order " + Refusal.quote(stated) + " is unknown",
          "Run openEMS with --legacyHDF5Dumps");
    }
    Set<Axis> axes = options.components();
    GridVolume.Source source =
        new GridVolume.Source() {
          @Override
          public List<Hdf5Array> parts(int field, Axis component) {
            if (!axes.contains(component)) {
              return List.of();
            }
            String name = FIELDS + "/f" + field;
            return split
                ? List.of(file.array(name + "_real"), file.array(name + "_imag"))
                : List.of(file.array(name).member("r"), file.array(name).member("i"));
          }

          @Override
          public boolean indexesComponents() {
            return true;
          }
        };
    Contents contents =
        new Contents(
            "openEMS HDF5",
            quantity(file),
            false,
            true,
            axes,
            "coordinates in m, field not normalised",
            Contents.ENGINEERING,
            List.of());
    return new Export(
        contents,
        new GridVolume(
            lines,
            zSlowest ? List.of(Axis.Z, Axis.Y, Axis.X) : List.of(Axis.X, Axis.Y, Axis.Z),
            frequencies,
            source));
  }

  /** Newer files record the dump type, whose last digit names the field. */
  private static Optional<Quantity> quantity(Hdf5File file) {
    double[] type = file.numbers("/", "dump_type");
    if (type.length == 0) {
      return Optional.empty();
    }
    return switch ((int) type[0]) {
      case 0, 10 -> Optional.of(Quantity.E);
      case 1, 11 -> Optional.of(Quantity.H);
      case 2, 3, 12, 13 -> Optional.of(Quantity.J);
      default ->
          throw Refusal.of(
              "dump_type " + FileUnits.number(type[0]) + " is not E, H or a current",
              "Use dump_type 10 for E or 11 for H");
    };
  }
}
