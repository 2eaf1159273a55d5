package org.floquetry.design.internal.stackfile;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.MapOptions;
import org.floquetry.profile.Profiles;

/** Reads the {@code map} of a screen. Maps are kept while their files stay unchanged. */
final class Maps {
  private static final List<String> SHARED = List.of("support", "refine");
  private static final List<String> KEYS =
      Stream.of(
              List.of("file", "parts"),
              MapKeys.NAMES,
              SHARED,
              List.of("origin", "incidence", "calibration"))
          .flatMap(List::stream)
          .toList();
  private static final int MOST_EXPORTS = 32;
  private static final Memo<String, Loaded> KEPT = new Memo<>(0.1, Loaded::bytes);

  private Maps() {}

  private record Loaded(
      Profiles profiles, List<FieldMap> maps, List<String> notes, List<String> warnings) {
    long bytes() {
      return maps.stream()
          .mapToLong(map -> 64L * map.x().length * map.y().length * map.fields().size())
          .sum();
    }
  }

  /** The screen of one export, or of a list of exports of one shape. */
  static Item.Drawing read(Value value, boolean aperture) {
    List<Fields> exports = value.items().stream().map(Maps::fields).toList();
    if (exports.isEmpty() || exports.size() > MOST_EXPORTS) {
      throw value.fault(
          "It lists " + exports.size() + " exports. Give from 1 to " + MOST_EXPORTS + ".");
    }
    StringBuilder key =
        new StringBuilder(
            aperture + " " + value.scope.metres + " " + value.scope.hertz + value.canonical());
    // A map that is kept is not read again, and a plot's labels must not depend on whether it was.
    value.scope.forgetUnits(value.canonical());
    // A support may name drawings, which may change too.
    List<Path> files = new ArrayList<>();
    for (Fields export : exports) {
      files.addAll(files(export));
      if (export.has("calibration")) {
        files.add(Calibration.file(export.get("calibration")));
        key.append(Arrays.deepToString(value.scope.lattice.orElseThrow().vectors()));
      }
      export
          .find("support")
          .ifPresent(
              support -> {
                Shapes.member(support);
                files.addAll(value.scope.drawings);
              });
    }
    for (Path path : files) {
      File file = path.toAbsolutePath().toFile();
      key.append(' ')
          .append(file)
          .append(' ')
          .append(file.length())
          .append(' ')
          .append(file.lastModified());
    }
    Loaded loaded = KEPT.get(key.toString(), () -> load(exports, aperture));
    value.scope.notes.addAll(loaded.notes);
    value.scope.warnings.addAll(loaded.warnings);
    return new Item.Drawing("map", loaded.profiles, loaded.maps);
  }

  private static Fields fields(Value export) {
    return export.isScalar() ? new Fields(export, Map.of("file", export)) : export.fields(KEYS);
  }

  private static List<Path> files(Fields export) {
    if (export.oneOf(List.of("file", "parts")).equals("file")) {
      return List.of(export.get("file").file());
    }
    return export.get("parts").items().stream().map(MapKeys::fileOf).toList();
  }

  private static Loaded load(List<Fields> exports, boolean aperture) {
    List<FieldMap> maps =
        exports.stream().map(export -> export.owner().at(() -> map(export, aperture))).toList();
    Fields first = exports.get(0);
    MapOptions options = shared(exports, frame(first, maps.get(0)));
    Function<MapOptions, Profiles> screen = own -> profiles(exports, maps, aperture, own);
    List<Fields> calibrated = exports.stream().filter(export -> export.has("calibration")).toList();
    if (calibrated.isEmpty()) {
      return new Loaded(screen.apply(options), maps, List.of(), List.of());
    }
    Value value = calibrated.get(calibrated.size() - 1).get("calibration");
    if (calibrated.size() > 1 || exports.stream().anyMatch(export -> export.has("support"))) {
      throw value.fault(
          "A screen takes one calibration, and none beside a 'support', whose edges are known."
              + " Remove it.");
    }
    Calibration calibration =
        value.at(
            () ->
                Calibration.of(
                    value, aperture, maps.get(0), options, screen, lit(calibrated.get(0))));
    return new Loaded(
        screen.apply(calibration.options()), maps, calibration.notes(), calibration.warnings());
  }

  /** The wave that made an export. */
  private static Incidence lit(Fields export) {
    return export
        .find("incidence")
        .map(value -> value.fields("theta", "phi"))
        .map(
            angles ->
                angles
                    .owner()
                    .at(
                        () ->
                            new Incidence(
                                angles.get("theta").angle(),
                                angles.find("phi").map(Value::angle).orElse(0.0))))
        .orElse(Incidence.NORMAL);
  }

  private static Profiles profiles(
      List<Fields> exports, List<FieldMap> maps, boolean aperture, MapOptions options) {
    Fields first = exports.get(0);
    Profiles profiles =
        first
            .owner()
            .at(
                () ->
                    aperture
                        ? Profiles.ofAperture(maps.get(0), options)
                        : Profiles.ofPatch(maps.get(0), options));
    for (int i = 1; i < maps.size(); i++) {
      Profiles before = profiles;
      FieldMap map = maps.get(i);
      Fields export = exports.get(i);
      profiles = export.owner().at(() -> before.withExport(map, frame(export, map)));
    }
    return profiles;
  }

  private static FieldMap map(Fields export, boolean aperture) {
    ReadOptions options =
        aperture ? MapKeys.options(export) : MapKeys.options(export).withSheetCurrent();
    return export.has("file")
        ? FieldMaps.read(export.get("file").file(), options)
        : FieldMaps.join(export.get("parts").items().stream().map(MapKeys::part).toList(), options);
  }

  /** Adds the keys that hold for the whole screen. Any of its exports may give them. */
  private static MapOptions shared(List<Fields> exports, MapOptions given) {
    MapOptions options = given;
    for (String key : SHARED) {
      List<Value> values = exports.stream().flatMap(export -> export.find(key).stream()).toList();
      for (Value value : values) {
        if (!value.canonical().equals(values.get(0).canonical())) {
          throw value.fault("The exports of one screen disagree on '" + key + "'. Give it once.");
        }
        options =
            key.equals("refine")
                ? options.withRefinement(value.flag())
                : options.withSupport(Shapes.member(value));
      }
    }
    return options;
  }

  /** The origin and the incidence of one export. */
  private static MapOptions frame(Fields export, FieldMap map) {
    MapOptions placed =
        export.find("origin").map(value -> origin(value, map)).orElse(MapOptions.DEFAULT);
    return export
        .find("incidence")
        .map(value -> value.fields("theta", "phi"))
        .map(
            angles ->
                angles
                    .owner()
                    .at(
                        () ->
                            placed.withIncidence(
                                angles.get("theta").angle(),
                                angles.find("phi").map(Value::angle).orElse(0.0))))
        .orElse(placed);
  }

  private static MapOptions origin(Value value, FieldMap map) {
    if (value.isList()) {
      double[] origin = value.pair();
      return MapOptions.DEFAULT.withOrigin(origin[0], origin[1]);
    }
    if (!value.word("centre", "center", "corner").equals("corner")) {
      return MapOptions.DEFAULT.withOrigin(0, 0);
    }
    if (map.coversOnlySupport()) {
      throw value.fault(
          "This export shows the metal alone, not the cell. Give the cell's centre as [x, y].");
    }
    double[] x = map.x();
    double[] y = map.y();
    return MapOptions.DEFAULT.withOrigin(
        (x[0] + x[x.length - 1]) / 2, (y[0] + y[y.length - 1]) / 2);
  }
}
