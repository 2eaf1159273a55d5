package org.floquetry.profile.internal.dxf;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the reader of a drawing has to tell its user. */
final class Remarks {
  final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Integer> skipped = new LinkedHashMap<>();

  /** Counts something that is left out of the shape. */
  void skip(String what) {
    skipped.merge(what, 1, Integer::sum);
  }

  List<String> notes() {
    return skipped.isEmpty()
        ? List.of()
        : List.of(
            skipped.entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                .collect(Collectors.joining(", ", "Skipped, as no part of the shape: ", ".")));
  }
}
