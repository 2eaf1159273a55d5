package org.floquetry.importer.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;

/** Which of a file's titles hold the components of the one field that is wanted. */
public final class Components {
  /** The solver's own frequency, and not a parameter such as freq0 or my_freq. */
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?i)(?<!\\w)freq(?:uency)?\\s*(?:[(\\[](?<before>[kmgt]?hz)[)\\]])?\\s*=\\s*"
              + "(?<value>\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?)[\\s(\\[]*(?<after>[kmgt]?hz)?");

  /** Below this, a frequency with no unit is not in hertz. */
  private static final double LOWEST_HERTZ = 1e5;

  private final List<ColumnTitle> titles;
  private final Map<String, int[]> slotsBySweep = new LinkedHashMap<>();
  private final Set<Axis> axes = EnumSet.noneOf(Axis.class);
  private final List<String> warnings = new ArrayList<>();
  private final ColumnTitle leading;
  private final int line;

  public Components(List<ColumnTitle> given, ReadSettings options, int line) {
    this.line = line;
    titles = withScalarNamed(given, options, line);
    leading = leading(titles, options);
    for (int i = 0; i < titles.size(); i++) {
      ColumnTitle title = titles.get(i);
      if (title.isComponent()
          && title.symbol().equals(leading.symbol())
          && options.component().orElse(title.axis()) == title.axis()) {
        assign(title, i);
      }
    }
    if (axes.isEmpty()) {
      throw Refusal.atLine(
          line, "the file lacks the component that `parts` takes from it", "Correct `component`");
    }
    for (int[] slots : slotsBySweep.values()) {
      for (Axis axis : axes) {
        requirePair(slots[2 * Axes.index(axis)], slots[2 * Axes.index(axis) + 1], axis);
      }
    }
  }

  /** For each field in the file, the title that fills each slot, or −1. */
  public List<int[]> slots() {
    return List.copyOf(slotsBySweep.values());
  }

  /** The frequency that the titles give each field, or NaN. */
  double[] frequencies() {
    double[] frequencies = new double[slotsBySweep.size()];
    int field = 0;
    for (String sweep : slotsBySweep.keySet()) {
      Matcher stated = FREQUENCY.matcher(sweep);
      double hertz = stated.find() ? hertz(stated) : Double.NaN;
      if (frequencies.length > 1
          && (Double.isNaN(hertz)
              || Arrays.stream(frequencies, 0, field).anyMatch(earlier -> earlier == hertz))) {
        throw Refusal.atLine(
            line,
            "the columns sweep " + Refusal.quote(sweep) + ", which is not the frequency alone",
            "Export one value of each other parameter");
      }
      frequencies[field++] = hertz;
    }
    return frequencies;
  }

  ColumnTitle title(int index) {
    return titles.get(index);
  }

  /** A title of the chosen field, which stands for its quantity and unit. */
  public ColumnTitle leading() {
    return leading;
  }

  public Set<Axis> axes() {
    return axes;
  }

  List<String> warnings() {
    return warnings;
  }

  private double hertz(Matcher stated) {
    double value = new Numbers().real(stated.group("value"), line);
    String unit = stated.group(stated.group("after") == null ? "before" : "after");
    if (unit != null) {
      return value * FileUnits.frequency(unit);
    }
    if (value < LOWEST_HERTZ && warnings.isEmpty()) {
      warnings.add(
          "the titles give frequencies with no unit; "
              + FileUnits.number(value)
              + " is taken as GHz");
    }
    return value < LOWEST_HERTZ ? value * 1e9 : value;
  }

  private void assign(ColumnTitle title, int index) {
    int[] slots =
        slotsBySweep.computeIfAbsent(title.sweep(), sweep -> new int[] {-1, -1, -1, -1, -1, -1});
    int slot = 2 * Axes.index(title.axis()) + (title.kind() == ColumnTitle.Kind.IMAGINARY ? 1 : 0);
    if (slots[slot] >= 0) {
      throw Refusal.atLine(
          line,
          Refusal.quote(title.text()) + " repeats an earlier title",
          "Correct the titles, or name the columns with `columns`");
    }
    slots[slot] = index;
    axes.add(title.axis());
  }

  /** A real part alone is a snapshot, but not beside components that are complex. */
  private void requirePair(int real, int imaginary, Axis axis) {
    boolean anyImaginary = false;
    for (int[] slots : slotsBySweep.values()) {
      anyImaginary |= slots[1] >= 0 || slots[3] >= 0 || slots[5] >= 0;
    }
    if (real < 0
        || (imaginary < 0 && anyImaginary && titles.get(real).kind() == ColumnTitle.Kind.REAL)) {
      throw Refusal.atLine(
          line,
          "no title names the "
              + (real < 0 ? "real" : "imaginary")
              + " part of the "
              + Axes.letter(axis)
              + " component",
          "Export both parts, or name them with `columns` or `datasets`");
    }
  }

  private static ColumnTitle leading(List<ColumnTitle> titles, ReadSettings options) {
    List<ColumnTitle> components = titles.stream().filter(ColumnTitle::isComponent).toList();
    for (Quantity quantity : options.preferredQuantities()) {
      for (ColumnTitle title : components) {
        if (title.quantity().equals(Optional.of(quantity))) {
          return title;
        }
      }
    }
    return components.get(0);
  }

  private static List<ColumnTitle> withScalarNamed(
      List<ColumnTitle> titles, ReadSettings options, int line) {
    List<ColumnTitle> others = new ArrayList<>();
    for (ColumnTitle title : titles) {
      if (title.isComponent()) {
        return titles;
      }
      if (title.kind() == ColumnTitle.Kind.MAGNITUDE || title.kind() == ColumnTitle.Kind.OTHER) {
        others.add(title);
      }
    }
    for (ColumnTitle title : others) {
      if (title.kind() == ColumnTitle.Kind.MAGNITUDE) {
        throw others.size() == 1
            ? Refusal.scalar(line, title.text())
            : Refusal.magnitudes(line, Refusal.quote(title.text()));
      }
    }
    if (others.size() != 1) {
      throw Refusal.atLine(
          line,
          "no title names a component of E, H or a current"
              + (others.isEmpty()
                  ? ""
                  : "; " + Refusal.quote(others.get(0).text()) + " and the rest read as scalars"),
          "Export the complex vector field, or say which is which with `columns`");
    }
    if (options.component().isEmpty()) {
      throw Refusal.scalar(line, others.get(0).text());
    }
    List<ColumnTitle> named = new ArrayList<>(titles);
    named.set(titles.indexOf(others.get(0)), others.get(0).asComponent(options.component().get()));
    return named;
  }
}
