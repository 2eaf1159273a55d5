package org.floquetry.design.internal.stackfile;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Scope;
import org.floquetry.design.internal.yaml.UnitNames;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.design.internal.yaml.Yaml;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Part;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.ReadOptions;
import org.floquetry.importer.TimeConvention;
import org.floquetry.profile.Shape;

/** The keys of a map that say how to read its file. */
public final class MapKeys {
  static final List<String> NAMES =
      List.of(
          "frequencies",
          "z",
          "quantity",
          "normal",
          "length_unit",
          "columns",
          "datasets",
          "order",
          "extent",
          "time");

  private static final List<String> PART = List.of("file", "part", "phase", "component");

  private MapKeys() {}

  /** Options from keys that were given on the command line, in millimetres and gigahertz. */
  public static ReadOptions parse(String flag, String yaml) {
    return options(fields(flag, yaml));
  }

  /** The support among such keys. */
  public static Optional<Shape> support(String flag, String yaml) {
    return fields(flag, yaml).find("support").map(Shapes::member);
  }

  private static Fields fields(String flag, String yaml) {
    String braced = yaml.strip().startsWith("{") ? yaml : "{" + yaml + "}";
    return new Value(Yaml.parse(flag, braced), "", 0, new Scope(flag, Path.of("")))
        .fields(Stream.concat(NAMES.stream(), Stream.of("support")).toList());
  }

  static ReadOptions options(Fields fields) {
    ReadOptions options = ReadOptions.DEFAULT;
    for (String key : NAMES) {
      ReadOptions before = options;
      options = fields.find(key).map(value -> with(before, key, value)).orElse(before);
    }
    return options;
  }

  private static ReadOptions with(ReadOptions options, String key, Value value) {
    try {
      return switch (key) {
        case "frequencies" ->
            options.withFrequencies(value.items().stream().mapToDouble(Value::frequency).toArray());
        case "z" -> options.withZ(value.length());
        case "quantity" -> options.withQuantity(Quantity.valueOf(value.word("E", "H", "J")));
        case "normal" -> options.withNormal(axis(value));
        case "length_unit" -> options.withLengthUnit(UnitNames.metres(value));
        case "columns" -> options.withColumns(value.items().stream().map(Value::text).toList());
        case "datasets" -> options.withDatasets(texts(value));
        case "order" -> options.withAxisOrder(order(value));
        case "extent" -> withExtent(options, value);
        default ->
            options.withTimeConvention(
                value.word("+jwt", "-iwt").equals("-iwt")
                    ? TimeConvention.PHYSICS
                    : TimeConvention.ENGINEERING);
      };
    } catch (IllegalArgumentException refusal) {
      throw value.fault(String.valueOf(refusal.getMessage()));
    }
  }

  private static Axis axis(Value value) {
    return value.choice(Axis.class);
  }

  private static Axis[] order(Value value) {
    String letters =
        value.word("xy", "yx", "xz", "zx", "yz", "zy", "xyz", "xzy", "yxz", "yzx", "zxy", "zyx");
    return letters
        .toUpperCase(Locale.ROOT)
        .chars()
        .mapToObj(c -> Axis.valueOf(Character.toString(c)))
        .toArray(Axis[]::new);
  }

  static Map<String, String> texts(Value value) {
    Map<String, String> texts = new LinkedHashMap<>();
    value.entries().forEach((name, path) -> texts.put(name, path.text()));
    return texts;
  }

  private static ReadOptions withExtent(ReadOptions given, Value value) {
    ReadOptions options = given;
    for (Map.Entry<String, Value> entry : value.fields("x", "y", "z").entries().entrySet()) {
      double[] ends = entry.getValue().pair();
      options =
          options.withExtent(
              Axis.valueOf(entry.getKey().toUpperCase(Locale.ROOT)), ends[0], ends[1]);
    }
    return options;
  }

  static Path fileOf(Value part) {
    return (part.isScalar() ? part : part.fields(PART).get("file")).file();
  }

  /** One file of a phasor in pieces. */
  static Part part(Value value) {
    if (value.isScalar()) {
      return Part.of(value.file());
    }
    Fields fields = value.fields(PART);
    fields.forbid("part", List.of("phase"));
    Path file = fields.get("file").file();
    Optional<Part> snapshot = fields.find("phase").map(phase -> Part.atPhase(file, phase.angle()));
    Part part =
        fields
            .find("part")
            .map(
                name ->
                    name.word("real", "imaginary").equals("real")
                        ? Part.real(file)
                        : Part.imaginary(file))
            .or(() -> snapshot)
            .orElse(Part.of(file));
    return fields
        .find("component")
        .map(component -> part.withComponent(axis(component)))
        .orElse(part);
  }
}
