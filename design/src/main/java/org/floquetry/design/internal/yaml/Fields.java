package org.floquetry.design.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The entries of a mapping, all of whose keys are known. */
public record Fields(Value owner, Map<String, Value> entries) {
  public Optional<Value> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  public boolean has(String key) {
    return entries.containsKey(key);
  }

  public Value get(String key) {
    return find(key).orElseThrow(() -> owner.fault("'" + key + "' is missing. Add it."));
  }

  public double length(String key) {
    return get(key).length();
  }

  public double number(String key, double otherwise) {
    return find(key).map(Value::number).orElse(otherwise);
  }

  /** A resistance or reactance, which is zero unless given. */
  public double ohms(String key) {
    return find(key).map(value -> value.number(UnitKind.RESISTANCE)).orElse(0.0);
  }

  /** The one of these keys that is present. */
  public String oneOf(List<String> keys) {
    List<String> present = entries.keySet().stream().filter(keys::contains).toList();
    if (present.isEmpty()) {
      throw owner.fault("One of these is needed: " + String.join(", ", keys) + ". Add it.");
    }
    forbid(present.get(0), present.subList(1, present.size()));
    return present.get(0);
  }

  /** Refuses other keys beside a given one. */
  public void forbid(String present, List<String> others) {
    for (String other : others) {
      if (has(present) && has(other)) {
        throw get(other)
            .fault(
                "'"
                    + other
                    + "' cannot stand beside '"
                    + present
                    + "'. Remove one, or start a new item.");
      }
    }
  }
}
