package org.floquetry.design.internal.stackfile;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.yaml.Expression;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Ranges;
import org.floquetry.design.internal.yaml.Value;

/** Reads the {@code sweep} of a stack file. */
public final class SweepKeys {
  /** The most points of a sweep, with its angles counted. */
  public static final int MOST_POINTS = 1_000_000;

  private SweepKeys() {}

  /** The values of each swept parameter, in the file's order. There are none without the key. */
  public static Map<String, List<Double>> read(StackFile file, Map<String, String> settings) {
    Map<String, List<Double>> swept = new LinkedHashMap<>();
    Optional<Value> sweep = file.top(settings).find("sweep");
    if (sweep.isEmpty()) {
      return swept;
    }
    varied(sweep.get().fields("vary"))
        .forEach(
            (name, range) -> {
              if (settings.containsKey(name)) {
                throw range.fault("'" + name + "' is both swept and given by --set. Remove one.");
              }
              swept.put(
                  name,
                  Arrays.stream(Ranges.read(range, MOST_POINTS, Value::setting)).boxed().toList());
            });
    return swept;
  }

  /** These parameters, and all whose expressions lead to one of them. */
  public static Set<String> moving(
      StackFile file, Map<String, String> settings, Set<String> swept) {
    Map<String, Value> written =
        file.top(settings).find("parameters").map(Value::entries).orElse(Map.of());
    Set<String> moving = new LinkedHashSet<>(swept);
    int before;
    do {
      before = moving.size();
      written.forEach(
          (name, value) -> {
            String expression = settings.containsKey(name) ? settings.get(name) : value.text();
            if (Expression.NAME
                .matcher(expression)
                .results()
                .anyMatch(used -> moving.contains(used.group()))) {
              moving.add(name);
            }
          });
    } while (moving.size() > before);
    return moving;
  }

  /** The entries under {@code vary}, each of which names a parameter. */
  static Map<String, Value> varied(Fields study) {
    Value vary = study.get("vary");
    Map<String, Value> entries = vary.entries();
    if (entries.isEmpty()) {
      throw vary.fault("Nothing is varied. Name a parameter, with its range.");
    }
    Set<String> known = vary.scope.parameterNames();
    entries.forEach(
        (name, range) -> {
          if (!known.contains(name)) {
            throw range.fault(
                "There is no parameter '"
                    + name
                    + "' to vary. "
                    + Spelling.suggestName(name, known)
                    + " Define it under 'parameters'; angles go under 'incidence'.");
          }
        });
    return entries;
  }
}
