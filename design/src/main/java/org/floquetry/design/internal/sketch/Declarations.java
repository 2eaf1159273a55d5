package org.floquetry.design.internal.sketch;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.yaml.Scope;
import org.floquetry.design.internal.yaml.UnitKind;
import org.floquetry.design.internal.yaml.UnitNames;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.design.internal.yaml.Yaml;

/** What the text of a valid stack file says of its parameters and its unit of length. */
public final class Declarations {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private final Value top;

  /** A unit, and its size in metres or hertz. */
  public record Unit(String name, double size) {}

  public Declarations(StackFile file) {
    top =
        new Value(Yaml.parse(file.name(), file.text()), "", 0, new Scope(file.name(), Path.of("")));
  }

  private static Optional<Value> child(Value parent, String key) {
    return !parent.isMapping()
        ? Optional.empty()
        : parent.entries().entrySet().stream()
            .filter(entry -> entry.getKey().strip().equalsIgnoreCase(key))
            .map(Map.Entry::getValue)
            .findFirst();
  }

  /** The file's unit of length. */
  public Unit length() {
    double metres =
        child(top, "units")
            .flatMap(units -> child(units, "length"))
            .map(UnitNames::metres)
            .orElse(1e-3);
    return new Unit(UnitNames.of(UnitKind.LENGTH, metres), metres);
  }

  boolean has(String key) {
    return child(top, key).isPresent();
  }

  /** The value that defines a parameter. */
  Optional<Value> definition(String parameter) {
    return child(top, "parameters").map(all -> all.entries().get(parameter));
  }

  /** The plain numbers between which a study varies a parameter. There may be none. */
  DoubleSummaryStatistics studied(String parameter) {
    return Stream.of("optimize", "sweep")
        .flatMap(study -> child(top, study).flatMap(keys -> child(keys, "vary")).stream())
        .filter(Value::isMapping)
        .flatMap(vary -> Stream.ofNullable(vary.entries().get(parameter)))
        .flatMap(
            range ->
                range.isMapping()
                    ? Stream.of("from", "to").flatMap(end -> child(range, end).stream())
                    : range.items().stream())
        .filter(value -> value.isScalar() && NUMBER.matcher(value.text()).matches())
        .mapToDouble(value -> Double.parseDouble(value.text()))
        .summaryStatistics();
  }
}
