package org.floquetry.importer.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Refusal;

/**
 * What the title of a column, or the name given to a dataset, says.
 *
 * @param symbol the field's letters in lower case (e, h, j, k, js), or f where it is not named
 * @param unit as written, or empty
 * @param sweep what follows an @, where COMSOL notes the frequency
 */
public record ColumnTitle(
    String text, Kind kind, Axis axis, String symbol, String unit, String sweep) {
  private static final Pattern UNIT = Pattern.compile("(.*?) ?(?:\\[([^\\[]*)]| \\(([^(]*)\\))");
  private static final Pattern SUFFIXED =
      Pattern.compile("([xyz]|area|f|freq|frequency)(?: ?[_/(]| )([^)]+)\\)?");
  private static final Pattern COMPONENT =
      Pattern.compile(
          "(?:(re|im)(?:al|ag)?[_ (]?)?(?:\\w+\\.)*(?:near)?(e|h|j|k|f|js|jsurf)_?([xyz])\\)?(?:[_"
              + " .]?(re|im|r|i)(?:al|ag)?)?");
  private static final Pattern MAGNITUDE =
      Pattern.compile(
          "\\|.*\\||.*(?<![a-z])(?:complex|cmplx)?(?:abs|mag|magnitude|norm[ehj]?|db|amplitude)(?![a-z]).*|[ehjkf][xyz]?(?:abs|mag).*|(?:abs|mag)[ehjkf][xyz]?");
  private static final int LONGEST = 200;

  /** The part that a column plays. */
  public enum Kind {
    COORDINATE,
    REAL,
    IMAGINARY,
    WHOLE,
    AREA,
    FREQUENCY,
    MAGNITUDE,
    OTHER
  }

  public static ColumnTitle of(String text) {
    int at = text.indexOf('@');
    String sweep = at < 0 ? "" : text.substring(at + 1).strip();
    String name = text.substring(text.startsWith("#") ? 1 : 0, at < 0 ? text.length() : at).strip();
    if (name.length() > LONGEST) {
      return new ColumnTitle(text, Kind.OTHER, Axis.X, "", "", sweep);
    }
    String unit = "";
    Matcher bracketed = UNIT.matcher(name);
    if (bracketed.matches()) {
      name = bracketed.group(1).strip();
      unit = (bracketed.group(2) != null ? bracketed.group(2) : bracketed.group(3)).strip();
    }
    name = name.toLowerCase(Locale.ROOT);
    Matcher component = COMPONENT.matcher(name);
    if (MAGNITUDE.matcher(name).matches() || unit.toLowerCase(Locale.ROOT).startsWith("db")) {
      return new ColumnTitle(text, Kind.MAGNITUDE, Axis.X, "", unit, sweep);
    }
    if (component.matches()) {
      String part = component.group(1) != null ? component.group(1) : component.group(4);
      Kind kind = part == null ? Kind.WHOLE : part.startsWith("r") ? Kind.REAL : Kind.IMAGINARY;
      return new ColumnTitle(
          text, kind, Axes.of(component.group(3).charAt(0)), component.group(2), unit, sweep);
    }
    Matcher suffixed = SUFFIXED.matcher(name);
    if (unit.isEmpty() && suffixed.matches()) {
      name = suffixed.group(1);
      unit = suffixed.group(2).strip();
    }
    return switch (name) {
      // CST can title the components x, y and z too, and then only the unit tells them apart.
      case "x", "y", "z" ->
          new ColumnTitle(
              text,
              unit.contains("/") ? Kind.WHOLE : Kind.COORDINATE,
              Axes.of(name.charAt(0)),
              "f",
              unit,
              sweep);
      case "area" -> new ColumnTitle(text, Kind.AREA, Axis.X, "", unit, sweep);
      case "f", "freq", "frequency" ->
          new ColumnTitle(text, Kind.FREQUENCY, Axis.X, "", unit, sweep);
      default -> new ColumnTitle(text, Kind.OTHER, Axis.X, "", unit, sweep);
    };
  }

  public static List<ColumnTitle> allOf(List<String> texts) {
    List<ColumnTitle> titles = new ArrayList<>();
    for (String text : texts) {
      titles.add(of(text));
    }
    return titles;
  }

  /** The titles on a line, or none unless two of them are coordinates. */
  public static List<ColumnTitle> onLine(String line) {
    String bare =
        line.replaceFirst("(?<![;, ])[;, ]++$", "")
            .replaceFirst("^[#%!/\\s]+", "")
            .replaceFirst("^\"[#%]\\s*", "\"");
    List<ColumnTitle> best = List.of();
    for (char separator : new char[] {';', ',', '|', '\t', Cells.BLANKS}) {
      if (bare.indexOf(separator) >= 0) {
        List<ColumnTitle> titles = allOf(glued(new Cells(separator).split(bare)));
        if (count(titles, Kind.COORDINATE) > Math.max(1, count(best, Kind.COORDINATE))) {
          best = titles;
        }
      }
    }
    return best;
  }

  public static int count(List<ColumnTitle> titles, Kind kind) {
    int count = 0;
    for (ColumnTitle title : titles) {
      count += title.kind == kind ? 1 : 0;
    }
    return count;
  }

  /** Joins a unit or a sweep, which blanks set apart, to the name before it. */
  private static List<String> glued(List<String> words) {
    List<String> titles = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String previous = titles.isEmpty() ? "" : titles.get(titles.size() - 1);
      boolean inSweep =
          previous.contains("@")
              && !word.contains("@")
              && (word.contains("=")
                  || word.endsWith(":")
                  || (endsInValue(previous) && !startsSweptTitle(words, i)));
      boolean annotation = word.startsWith("[") || word.startsWith("(") || word.startsWith("@");
      if (!previous.isEmpty() && (inSweep || annotation)) {
        titles.set(titles.size() - 1, previous + " " + word);
      } else {
        titles.add(word);
      }
    }
    return titles;
  }

  /** Whether a sweep so far ends in a parameter's number, which its unit may follow. */
  private static boolean endsInValue(String title) {
    return title.contains("=") && Character.isDigit(title.charAt(title.length() - 1));
  }

  /** Whether a word is a column's name, rather than the unit of a parameter. */
  private static boolean startsSweptTitle(List<String> words, int index) {
    return of(words.get(index)).kind != Kind.OTHER
        || words.stream()
            .skip(index + 1L)
            .filter(word -> !word.startsWith("(") && !word.startsWith("["))
            .limit(1)
            .anyMatch(word -> word.startsWith("@"));
  }

  public boolean isComponent() {
    return kind == Kind.REAL || kind == Kind.IMAGINARY || kind == Kind.WHOLE;
  }

  public Optional<Quantity> quantity() {
    return switch (symbol) {
      case "e" -> Optional.of(Quantity.E);
      case "h" -> Optional.of(Quantity.H);
      case "j", "k", "js", "jsurf" -> Optional.of(Quantity.J);
      default -> unit.equalsIgnoreCase("V/m") ? Optional.of(Quantity.E) : Optional.empty();
    };
  }

  public boolean isSurfaceCurrent() {
    return quantity().equals(Optional.of(Quantity.J))
        && (!symbol.equals("j") || unit.equalsIgnoreCase("A/m"));
  }

  /** The factor that takes this component to SI units. */
  double fieldScale(int line) {
    double scale = unit.isEmpty() ? 1 : FileUnits.field(unit);
    if (Double.isNaN(scale)) {
      throw Refusal.atLine(
          line,
          Refusal.quote(text) + " is not in a unit of E, H or current",
          "Export one of those, in V/m, A/m or A/m^2");
    }
    return scale;
  }

  /** This title as a component along an axis, for a scalar that the user says is one. */
  ColumnTitle asComponent(Axis component) {
    return new ColumnTitle(text, Kind.WHOLE, component, "f", unit, sweep);
  }
}
