package org.floquetry.importer.internal.format;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.hdf5.GridVolume;
import org.floquetry.importer.internal.hdf5.Hdf5Array;
import org.floquetry.importer.internal.hdf5.Hdf5File;
import org.floquetry.importer.internal.hdf5.Hdf5Format;
import org.floquetry.importer.internal.hdf5.PointList;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.samples.SampleSet;

/** CST's HDF5 export: one dataset of compound vectors, on mesh lines or at listed positions. */
final class CstHdf5Format implements Hdf5Format {
  private static final String POSITIONS = "Position";
  private static final String LINES = "Mesh line ";

  @Override
  public boolean recognises(Hdf5File file, ReadSettings options) {
    return file.has(LINES + "x") || file.has(POSITIONS);
  }

  @Override
  public Export read(Hdf5File file, ReadSettings options) {
    String name = fieldName(file, options);
    Hdf5Array field = file.array(name);
    Set<Axis> axes = options.components();
    GridVolume.Source source =
        (index, component) ->
            axes.contains(component) ? field.member(Axes.letter(component)).parts() : List.of();
    boolean listed = !file.has(LINES + "x");
    double unit =
        FileUnits.resolveLength(file.text(listed ? POSITIONS : LINES + "x", "unit"), options, 0);
    SampleSet samples;
    if (listed) {
      Map<Axis, Hdf5Array> coordinates = new EnumMap<>(Axis.class);
      for (Axis axis : Axis.values()) {
        coordinates.put(axis, file.array(POSITIONS).member(Axes.letter(axis)));
      }
      samples =
          PointList.load(coordinates, Map.of(Axis.X, unit, Axis.Y, unit, Axis.Z, unit), source);
    } else {
      double[][] lines = new double[3][];
      for (Axis axis : Axis.values()) {
        lines[Axes.index(axis)] = file.array(LINES + Axes.letter(axis)).coordinates(unit);
      }
      samples =
          new GridVolume(lines, List.of(Axis.Z, Axis.Y, Axis.X), new double[] {Double.NaN}, source);
    }
    String fieldUnit = file.text(name, "unit");
    return new Export(
        new Contents(
            listed ? "CST HDF5 layout, at listed points" : "CST HDF5 layout, on a grid",
            quantityOf(name),
            name.toLowerCase(Locale.ROOT).contains("surface"),
            field.member("x").isCompound(),
            axes,
            "coordinates in "
                + FileUnits.lengthName(unit)
                + ", field "
                + (fieldUnit.isEmpty() ? "unit not stated" : "in " + Refusal.quote(fieldUnit)),
            Contents.ENGINEERING,
            List.of()),
        samples);
  }

  private static String fieldName(Hdf5File file, ReadSettings options) {
    for (Quantity quantity : options.preferredQuantities()) {
      for (String name : file.children("/")) {
        if (quantityOf(name).equals(Optional.of(quantity))) {
          return name;
        }
      }
    }
    List<String> others =
        file.children("/").stream()
            .filter(name -> !name.startsWith(LINES) && !name.equals(POSITIONS))
            .limit(5)
            .map(Refusal::quote)
            .toList();
    throw Refusal.of(
        "the file holds "
            + (others.isEmpty() ? "no field" : String.join(", ", others))
            + ", not E-Field, H-Field or a current",
        "Export one of those");
  }

  private static Optional<Quantity> quantityOf(String dataset) {
    String name = dataset.toLowerCase(Locale.ROOT);
    if (name.equals("e-field")) {
      return Optional.of(Quantity.E);
    }
    if (name.equals("h-field")) {
      return Optional.of(Quantity.H);
    }
    return name.contains("current") ? Optional.of(Quantity.J) : Optional.empty();
  }
}
