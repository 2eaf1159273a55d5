package org.floquetry.importer.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.Axis;
import org.floquetry.importer.TimeConvention;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.hdf5.ArrayAxes;
import org.floquetry.importer.internal.hdf5.GridVolume;
import org.floquetry.importer.internal.hdf5.Hdf5Array;
import org.floquetry.importer.internal.hdf5.Hdf5File;
import org.floquetry.importer.internal.hdf5.Hdf5Format;
import org.floquetry.importer.internal.hdf5.PointList;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.samples.SampleSet;
import org.floquetry.importer.internal.text.ColumnTitle;
import org.floquetry.importer.internal.text.Components;

/** HDF5 arrays that the user names, or that Meep names: ex.r and ex.i, or ex_0.r and so on. */
final class NamedHdf5Format implements Hdf5Format {
  private static final Pattern MEEP = Pattern.compile("([eh][xyz])(?:_(\\d{1,4}))?\\.([ri])");

  @Override
  public boolean recognises(Hdf5File file, ReadSettings options) {
    return !options.datasets().isEmpty()
        || file.children("/").stream().anyMatch(name -> MEEP.matcher(name).matches());
  }

  @Override
  public Export read(Hdf5File file, ReadSettings options) {
    boolean meep = options.datasets().isEmpty();
    List<ColumnTitle> titles = new ArrayList<>();
    List<String> paths = new ArrayList<>();
    for (Map.Entry<String, String> entry :
        (meep ? meepNames(file) : options.datasets()).entrySet()) {
      ColumnTitle title = ColumnTitle.of(entry.getKey());
      if (!title.isComponent() && title.kind() != ColumnTitle.Kind.COORDINATE) {
        throw Refusal.of(
            "`datasets` has the unknown name " + Refusal.quote(entry.getKey()),
            "Use names like x, y_mm, Ex_re, Ex_im, or Ex for a complex array");
      }
      titles.add(title);
      paths.add(entry.getValue());
    }
    Components components = new Components(titles, options, 0);
    List<int[]> slots = components.slots();
    GridVolume.Source source =
        (field, axis) -> {
          int real = slots.get(field)[2 * Axes.index(axis)];
          int imaginary = slots.get(field)[2 * Axes.index(axis) + 1];
          if (imaginary >= 0) {
            return List.of(file.array(paths.get(real)), file.array(paths.get(imaginary)));
          }
          return real < 0 ? List.of() : file.array(paths.get(real)).parts();
        };
    Map<Axis, Hdf5Array> coordinates = new EnumMap<>(Axis.class);
    Map<Axis, Double> units = new EnumMap<>(Axis.class);
    for (int i = 0; i < titles.size(); i++) {
      if (titles.get(i).kind() == ColumnTitle.Kind.COORDINATE) {
        coordinates.put(titles.get(i).axis(), file.array(paths.get(i)));
        units.put(titles.get(i).axis(), FileUnits.resolveLength(titles.get(i).unit(), options, 0));
      }
    }
    List<Hdf5Array> parts = source.parts(0, components.axes().iterator().next());
    int[] shape = parts.get(0).shape();
    SampleSet samples;
    if (coordinates.size() >= 2
        && coordinates.values().stream().allMatch(array -> Arrays.equals(array.shape(), shape))) {
      samples = PointList.load(coordinates, units, source);
    } else {
      Map<Axis, double[]> lines = new EnumMap<>(Axis.class);
      coordinates.forEach(
          (axis, array) -> lines.put(axis, array.coordinates(units.getOrDefault(axis, 1.0))));
      double[] frequencies = new double[slots.size()];
      Arrays.fill(frequencies, Double.NaN);
      ArrayAxes axes = new ArrayAxes(parts.get(0), lines, options, meep);
      samples = new GridVolume(axes.lines(), axes.order(), frequencies, source);
    }
    return new Export(
        new Contents(
            meep ? "Meep HDF5" : "HDF5 with named datasets",
            components.leading().quantity(),
            components.leading().isSurfaceCurrent(),
            parts.size() == 2,
            components.axes(),
            "as given; field values as stored",
            meep ? Optional.of(TimeConvention.PHYSICS) : Optional.empty(),
            List.of()),
        samples);
  }

  /** Meep's datasets under the names that a user would give them, by rising frequency index. */
  private static Map<String, String> meepNames(Hdf5File file) {
    Map<String, String> names = new TreeMap<>();
    for (String path : file.children("/")) {
      Matcher name = MEEP.matcher(path);
      if (name.matches()) {
        names.put(
            name.group(1)
                + "_"
                + name.group(3)
                + " @"
                + (10_000 + (name.group(2) == null ? 0 : Integer.parseInt(name.group(2)))),
            path);
      }
    }
    return names;
  }
}
