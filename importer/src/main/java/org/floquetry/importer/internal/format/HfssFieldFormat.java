package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.text.Cells;
import org.floquetry.importer.internal.text.ColumnTitle;
import org.floquetry.importer.internal.text.Lines;
import org.floquetry.importer.internal.text.TableRows;

/** The output of the HFSS Fields Calculator (.fld), on a grid or at listed points. */
final class HfssFieldFormat implements TextFormat {
  private static final Pattern KIND =
      Pattern.compile("(?i)(complex[\\s,;]+)?(vector|scalar|complex)[\\s,;]+data[\\s,;]+\"+(.*)");
  private static final Pattern UNIT = Pattern.compile("(?i)\\bunit:[\\s,;\"]*([^\\s,;\"]+)");
  private static final Pattern CURVED = Pattern.compile("(?i)cylindrical|spherical|\\bphi\\b");
  private static final Pattern MAGNITUDE =
      Pattern.compile("(?i)(?<![a-z])(complex|cmplx)?(mag|abs|phase|magnitude)(?![a-z])");
  private static final Pattern COMPONENT =
      Pattern.compile("(?i)scalar([xyz])\\(|^\\W*[ehj]_?([xyz])\\W*$");

  @Override
  public boolean recognises(String head) {
    return (head.contains("grid") && HfssGrid.isStatedIn(head))
        || (head.contains("data") && KIND.matcher(head).find());
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    Optional<HfssGrid> grid = Optional.empty();
    String unit = "";
    boolean localFrame = false;
    String line = lines.nextOfHeader();
    for (; !KIND.matcher(line).find(); line = lines.nextOfHeader()) {
      if (HfssGrid.isStatedIn(line)) {
        requireCartesian(line, lines.number());
        grid = Optional.of(new HfssGrid(line, lines.number()));
      } else if (TableRows.isNumeric(line)) {
        throw Refusal.atLine(
            lines.number(),
            "the line that says what the columns hold (such as Complex Vector data) is missing",
            "Keep the header of the export, or name the columns with `columns`");
      }
      Matcher stated = UNIT.matcher(line);
      unit = stated.find() ? stated.group(1) : unit;
      localFrame |= line.toLowerCase(Locale.ROOT).matches(".*\\bcs:(?!\\W*global).*");
    }
    int kindLine = lines.number();
    List<String> names = valueNames(line, kindLine, options);
    do {
      line = lines.nextOfHeader();
    } while (TableRows.isRemark(line));
    boolean positioned = grid.isEmpty() || Cells.suiting(line).split(line).size() != names.size();
    if (positioned) {
      names.addAll(0, List.of("x", "y", "z"));
    }
    // Without `Unit:` the rows are in metres, whatever unit the header's own numbers carry.
    TableRows rows =
        new TableRows(
            ColumnTitle.allOf(names),
            unit.isEmpty() && options.lengthUnit().isEmpty() ? "m" : unit,
            options,
            kindLine);
    for (String row = line; row != null; row = lines.next()) {
      if (!TableRows.isRemark(row)) {
        if (!positioned) {
          grid.orElseThrow().locate(rows, lines.number());
        }
        rows.add(row, lines);
      }
    }
    if (grid.isPresent()) {
      grid.get().requireFilledBy(rows.table(), lines.number());
    }
    Export export =
        rows.export(
            grid.isPresent() ? "HFSS .fld layout, on a grid" : "HFSS .fld layout, at listed points",
            Contents.ENGINEERING);
    return !localFrame
        ? export
        : export.withWarning(
            "the points are in a local coordinate system; the file does not say whether the"
                + " components are too, which matters if it is turned");
  }

  private static List<String> valueNames(String line, int number, ReadSettings options) {
    MatchResult kind = KIND.matcher(line).results().findFirst().orElseThrow();
    requireCartesian(line.substring(0, kind.start()), number);
    String expression = kind.group(3).replaceFirst("[\"\\s,;]+$", "");
    boolean vector = kind.group(2).equalsIgnoreCase("vector");
    if (MAGNITUDE.matcher(expression).find() || (!vector && options.component().isEmpty())) {
      throw vector
          ? Refusal.magnitudes(number, Refusal.quote(expression))
          : Refusal.scalar(number, expression);
    }
    String axes = vector ? "xyz" : Axes.letter(options.component().get());
    Matcher component = COMPONENT.matcher(expression);
    if (!vector && component.find()) {
      axes = component.group(1) != null ? component.group(1) : component.group(2);
    }
    boolean complex = kind.group(1) != null || kind.group(2).equalsIgnoreCase("complex");
    List<String> names = new ArrayList<>();
    for (int i = 0; i < axes.length(); i++) {
      String name = symbolOf(expression, number) + axes.charAt(i);
      names.addAll(complex ? List.of(name + "_re", name + "_im") : List.of(name + "_re"));
    }
    return names;
  }

  /** The quantity of a calculator expression, or F where an operator may have changed it. */
  private static String symbolOf(String expression, int line) {
    Set<String> symbols = new TreeSet<>();
    for (String word : expression.toLowerCase(Locale.ROOT).split("[^a-z]+", -1)) {
      if (word.equals("poynting") || word.equals("conj")) {
        throw Refusal.atLine(
            line,
            Refusal.quote(expression) + " is not E, H or a current as solved",
            "Export the field itself");
      } else if (word.equals("cross") || word.equals("curl")) {
        return "F";
      } else if (word.startsWith("jsurf")) {
        symbols.add("Js");
      } else if (word.matches("(e|h|j|jvol)[xyz]?")) {
        symbols.add(word.substring(0, 1));
      }
    }
    return symbols.size() == 1 ? symbols.iterator().next() : "F";
  }

  private static void requireCartesian(String header, int line) {
    if (CURVED.matcher(header).find()) {
      throw Refusal.atLine(
          line,
          "the grid is in cylindrical or spherical coordinates",
          "Export on a Cartesian grid");
    }
  }
}
