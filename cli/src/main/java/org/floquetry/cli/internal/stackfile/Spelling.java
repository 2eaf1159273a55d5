package org.floquetry.cli.internal.stackfile;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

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
}
