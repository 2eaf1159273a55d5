package org.floquetry.design.internal.write;

import static org.floquetry.base.internal.runtime.Words.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Features;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/** The bands and peaks of a run, in a few lines. */
public final class Summary {
  private static final int MOST_ANGLES = 12;
  private static final int MOST_LISTED = 10;
  private static final int FEWEST_FOR_BANDS = 5;
  private static final double HALF_POWER = 20 * Math.log10(Math.sqrt(0.5));
  private static final double WEAKEST_CROSS = 0.03;

  private static final double WEAKEST_PEAK = 20;

  private Summary() {}

  /** The lines. */
  public static List<String> of(Run run) {
    List<String> lines = new ArrayList<>();
    for (Response response :
        run.responses().subList(0, Math.min(MOST_ANGLES, run.responses().size()))) {
      double[] ghz =
          IntStream.range(0, response.size())
              .mapToDouble(i -> response.frequency(i) / 1e9)
              .toArray();
      lines.add(
          Text.angles(response.incidence())
              + ", "
              + (ghz.length == 1 ? "" : brief(ghz[0]) + " to ")
              + brief(ghz[ghz.length - 1])
              + " GHz");
      for (Entry entry : Entry.all(run.design().waves())) {
        boolean strong =
            entry.isCopolar()
                || Arrays.stream(entry.magnitudes(response)).anyMatch(m -> m > WEAKEST_CROSS);
        boolean wanted =
            run.design().closed()
                ? entry.out().side() == 1
                : entry.out().side() == 2 || ghz.length < FEWEST_FOR_BANDS;
        if (entry.in().side() == 1 && strong && wanted) {
          lines.add("  " + entry.name());
          describe(entry, response, ghz).forEach(line -> lines.add("    " + line));
        }
      }
      addAxialRatios(run.design(), response, ghz, lines);
      addLobes(response.onsets(), Port.FRONT_TE.side(), "in front", lines);
      addLobes(response.onsets(), Port.BACK_TE.side(), "behind", lines);
    }
    if (run.responses().size() > MOST_ANGLES) {
      lines.add(
          "There are "
              + (run.responses().size() - MOST_ANGLES)
              + " more angles. Write a .csv to see them.");
    }
    return lines;
  }

  private static List<String> describe(Entry entry, Response response, double[] ghz) {
    double[] level = Arrays.stream(entry.magnitudes(response)).map(Entry::decibels).toArray();
    List<String> lines = new ArrayList<>();
    if (ghz.length < FEWEST_FOR_BANDS) {
      for (int i = 0; i < ghz.length; i++) {
        lines.add(
            brief(ghz[i])
                + " GHz: "
                + Text.fixed(level[i], 2)
                + " dB, "
                + Text.fixed(Math.toDegrees(entry.of(response, i).phase()), 1)
                + "°");
      }
      return lines;
    }
    double[] loss = Arrays.stream(level).map(value -> -value).toArray();
    double highest = Arrays.stream(level).max().orElseThrow();
    add(lines, "above -3 dB", Features.above(ghz, level, HALF_POWER), Features.Band::inGigahertz);
    if (entry.isCopolar()) {
      add(lines, "below -10 dB", Features.above(ghz, loss, 10), Features.Band::inGigahertz);
    }
    add(
        lines,
        "peaks",
        Features.peaks(ghz, level, 0.2).stream()
            .filter(p -> p.y() > highest - WEAKEST_PEAK)
            .toList(),
        p -> brief(p.x()) + " GHz (" + Text.fixed(p.y(), 1) + " dB)");
    if (entry.isCopolar()) {
      add(
          lines,
          "dips",
          Features.peaks(ghz, loss, 1),
          p -> brief(p.x()) + " GHz (" + Text.fixed(-p.y(), 1) + " dB)");
    }
    if (entry.isCopolar() && entry.out().side() == 1 && entry.waves() == Waves.LINEAR) {
      double[] inPhase =
          IntStream.range(0, ghz.length).mapToDouble(i -> entry.of(response, i).re()).toArray();
      add(
          lines,
          "magnetic wall (phase within ±90°)",
          Features.above(ghz, inPhase, 0),
          Features.Band::inGigahertz);
    }
    if (lines.isEmpty()) {
      lines.add(
          "between "
              + Text.fixed(Arrays.stream(level).min().orElseThrow(), 1)
              + " and "
              + Text.fixed(highest, 1)
              + " dB, with no peak");
    }
    return lines;
  }

  /** Where a polariser makes a circular wave. */
  private static void addAxialRatios(
      ParsedDesign design, Response response, double[] ghz, List<String> lines) {
    if (design.waves() != Waves.LINEAR_TO_CIRCULAR || ghz.length < FEWEST_FOR_BANDS) {
      return;
    }
    for (Polarisation incident : Polarisation.values()) {
      NamedQuantity ratio =
          Quantities.named((design.closed() ? "AR11_" : "AR21_") + incident + "_dB");
      double[] roundness =
          Arrays.stream(ratio.over(design.observed(response))).map(level -> -level).toArray();
      add(
          lines,
          "  axial ratio under 3 dB for " + incident + " in",
          Features.above(ghz, roundness, -3),
          Features.Band::inGigahertz);
    }
  }

  private static void addLobes(List<Onset> onsets, int side, String where, List<String> lines) {
    List<String> own = new ArrayList<>();
    add(
        own,
        "grating lobes " + where,
        onsets.stream().filter(onset -> onset.side() == side).toList(),
        o ->
            "("
                + o.m()
                + ","
                + o.n()
                + ")"
                + lattice(o)
                + " from "
                + brief(o.frequency() / 1e9)
                + " GHz");
    own.forEach(line -> lines.add("  " + line));
  }

  private static String lattice(Onset onset) {
    if (onset.lattice() == 0) {
      return "";
    }
    return (onset.lattice() > 0 ? " of screen " : " of the common cell of screen ")
        + Math.abs(onset.lattice());
  }

  private static <T> void add(
      List<String> lines, String title, List<T> found, Function<T, String> words) {
    if (!found.isEmpty()) {
      lines.add(
          title
              + ": "
              + found.stream().limit(MOST_LISTED).map(words).collect(Collectors.joining(", "))
              + (found.size() > MOST_LISTED
                  ? ", and " + (found.size() - MOST_LISTED) + " more"
                  : ""));
    }
  }
}
