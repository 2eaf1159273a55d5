package org.floquetry.design.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Gathers the warnings of several angles or points, so that each is said once. Two warnings are the
 * same one if they differ only in their figures.
 */
public final class RecurringWarnings {
  /**
   * A figure or a list of frequencies, but not a number that names a line or a part of the stack.
   */
  private static final Pattern FIGURES =
      Pattern.compile(
          "(?i)(?<!line |screen |item |layer |[\\w.])-?\\d(?:[\\d.]|e[-+]?\\d|(?: GHz)?(?:,| and)"
              + " \\d){0,200}+");

  private final String noun;
  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private int places;

  /** Starts with none. The noun says what a place is, as in "angle". */
  public RecurringWarnings(String noun) {
    this.noun = noun;
  }

  /** Adds all the warnings of one place, even if there are none. */
  public void add(String place, List<String> warnings) {
    places++;
    Map<String, Integer> seen = new HashMap<>();
    for (String warning : warnings.stream().distinct().toList()) {
      String wording = FIGURES.matcher(warning).replaceAll("#");
      Kind kind =
          kinds.computeIfAbsent(
              seen.merge(wording, 1, Integer::sum) + wording, key -> new Kind(place, warning));
      kind.count++;
      kind.lastPlace = place;
      kind.varies |= !warning.equals(kind.first);
    }
  }

  /** Each warning as it first came, with its places unless it holds everywhere word for word. */
  public List<String> list() {
    List<String> lines = new ArrayList<>();
    for (Kind kind : kinds.values()) {
      String others =
          switch (kind.count) {
            case 1 -> "";
            case 2 -> ", and likewise at " + kind.lastPlace;
            default ->
                ", and likewise at "
                    + (kind.count - 1)
                    + " more "
                    + noun
                    + "s up to "
                    + kind.lastPlace;
          };
      lines.add(
          kind.count == places && !kind.varies
              ? kind.first
              : "At " + kind.firstPlace + others + ": " + kind.first);
    }
    return lines;
  }

  private static final class Kind {
    final String firstPlace;
    final String first;
    String lastPlace;
    int count;
    boolean varies;

    Kind(String place, String warning) {
      firstPlace = place;
      lastPlace = place;
      first = warning;
    }
  }
}
