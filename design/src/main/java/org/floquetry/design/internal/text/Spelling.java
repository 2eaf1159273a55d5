package org.floquetry.design.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.design.InputException;

/** Suggests what a misspelt word was meant to be. */
public final class Spelling {
  private static final Pattern ENDING = Pattern.compile("(.+)_\\p{L}{1,4}");
  private static final int MOST_SLIPS = 3;

  private Spelling() {}

  /** Lists the known words, and names the one that this may be a slip for. */
  public static String suggest(String word, Collection<String> known) {
    String typed = typed(word);
    TreeMap<Integer, List<String>> ranked = new TreeMap<>();
    for (String other : known) {
      unlikeness(typed, other.toLowerCase(Locale.ROOT))
          .ifPresent(rank -> ranked.computeIfAbsent(rank, any -> new ArrayList<>()).add(other));
    }
    List<String> nearest = ranked.isEmpty() ? List.of() : ranked.firstEntry().getValue();
    // Of several that are equally near, one is offered only if the others merely extend it.
    return nearest.stream()
            .filter(one -> nearest.stream().allMatch(other -> other.startsWith(one)))
            .findFirst()
            .map(Spelling::offer)
            .orElse("")
        + listing(known);
  }

  /** The same for names that the user chose, of which the nearest is always offered. */
  public static String suggestName(String word, Collection<String> known) {
    String typed = typed(word);
    return known.stream()
            .min(Comparator.comparingInt(other -> distance(typed, typed(other))))
            .map(Spelling::offer)
            .orElse("")
        + listing(known);
  }

  private static String typed(String word) {
    return word.substring(0, Math.min(word.length(), 40)).toLowerCase(Locale.ROOT);
  }

  private static String offer(String word) {
    return "Did you mean '" + word + "'? ";
  }

  private static String listing(Collection<String> known) {
    return known.isEmpty() ? "None is defined." : "Known here: " + String.join(", ", known) + ".";
  }

  /** How far a word is from a known one, or nothing if it is no slip for it. */
  private static OptionalInt unlikeness(String typed, String known) {
    // A short ending after _ is a unit or a variant, as in c_uf or tan_delta_mu. It is meant.
    Matcher ending = ENDING.matcher(typed);
    if (ending.matches()
        && (known.equals(ending.group(1))
            || (known.startsWith(ending.group(1) + "_") && ENDING.matcher(known).matches()))) {
      return OptionalInt.empty();
    }
    // One slip is allowed for every four letters or so, and none in words as short as wx and wy.
    int slips = distance(typed, known);
    if (slips <= Math.min(MOST_SLIPS, (typed.length() + 1) / 4)) {
      return OptionalInt.of(2 * slips);
    }
    // A word that was cut short, as tand for tan_delta, ranks between one slip and two.
    boolean shortened =
        typed.length() >= 3 && known.replace("_", "").startsWith(typed.replace("_", ""));
    return shortened ? OptionalInt.of(3) : OptionalInt.empty();
  }

  /** Levenshtein's distance, with a swap of two neighbours as one step. */
  private static int distance(String a, String b) {
    int[][] steps = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          steps[i][j] = i + j;
          continue;
        }
        int replaced = steps[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        steps[i][j] = Math.min(replaced, Math.min(steps[i - 1][j], steps[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          steps[i][j] = Math.min(steps[i][j], steps[i - 2][j - 2] + 1);
        }
      }
    }
    return steps[a.length()][b.length()];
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
