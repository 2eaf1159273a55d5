package org.floquetry.design.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floquetry.design.InputException;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Names the nearest known word, and lists them all. */
  public static String suggest(String word, Collection<String> known) {
    String typed = word.substring(0, Math.min(word.length(), 40)).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(other -> unlikeness(typed, other.toLowerCase(Locale.ROOT))))
        .map(
            nearest ->
                "Did you mean '" + nearest + "'? Known here: " + String.join(", ", known) + ".")
        .orElse("None is defined.");
  }

  /** A word that was cut short, as tand for tan_delta, is nearer than its missing letters say. */
  private static int unlikeness(String typed, String known) {
    boolean shortened =
        typed.length() >= 3 && known.replace("_", "").startsWith(typed.replace("_", ""));
    return Math.min(2 * distance(typed, known), shortened ? 3 : Integer.MAX_VALUE);
  }

  /** Levenshtein's. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** The constant of an enum that a user's word names, in any letter case. */
  public static <E extends Enum<E>> E choice(String option, String word, Class<E> type) {
    List<String> names =
        Arrays.stream(type.getEnumConstants())
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!names.contains(word.toLowerCase(Locale.ROOT))) {
      throw new InputException(option + ": '" + word + "' is not known. " + suggest(word, names));
    }
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }
}
