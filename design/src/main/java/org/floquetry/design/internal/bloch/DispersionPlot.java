package org.floquetry.design.internal.bloch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Dispersion;
import org.floquetry.design.internal.figure.Footnotes;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.yaml.PlotUnits;

/**
 * The dispersion diagram. At each frequency the modes come sorted by attenuation, so their order
 * changes where they cross. Each is therefore joined to the branch that it continues best.
 */
public final class DispersionPlot {
  private static final int MOST_ANGLES = 4;

  /**
   * A mode starts a new branch if it is further than this from every branch, in radians and nepers
   * together. A smaller value breaks steep branches, and a larger one joins unrelated modes.
   */
  private static final double JUMP = 0.7;

  /**
   * How much a change in a mode's share of the (0,0) waves adds to that distance. It tells apart
   * modes that cross.
   */
  private static final double SHARE_WEIGHT = 0.3;

  private DispersionPlot() {}

  /** One mode over a run of frequencies. */
  private record Branch(List<Double> frequencies, List<BlochMode> modes) {
    double distance(BlochMode next) {
      BlochMode last = modes.get(modes.size() - 1);
      BlochMode before = modes.get(Math.max(0, modes.size() - 2));
      return miss(BlochMode::phase, before, last, next)
          + miss(BlochMode::attenuation, before, last, next) / (1 + last.attenuation())
          + SHARE_WEIGHT
              * Math.abs(
                  Math.sqrt(last.shareTe() + last.shareTm())
                      - Math.sqrt(next.shareTe() + next.shareTm()));
    }

    /** The distance from the last value, blended 1 to 3 with that from its linear extrapolation. */
    private static double miss(
        ToDoubleFunction<BlochMode> value, BlochMode before, BlochMode last, BlochMode next) {
      double step = value.applyAsDouble(next) - value.applyAsDouble(last);
      return (Math.abs(step)
              + 3 * Math.abs(step - value.applyAsDouble(last) + value.applyAsDouble(before)))
          / 4;
    }

    double least() {
      return modes.stream().mapToDouble(BlochMode::attenuation).min().orElse(0);
    }

    boolean isExcited() {
      return modes.stream().anyMatch(Modes::isExcited);
    }
  }

  private record Match(Branch branch, int mode, double distance) {}

  /** Phase and attenuation against frequency, for a few angles. */
  public static Picture of(Modes modes) {
    List<CurvePanel> panels = new ArrayList<>();
    PlotUnits units = modes.design().units();
    for (Dispersion dispersion : Curve.someOf(modes.dispersions(), MOST_ANGLES)) {
      List<Branch> branches = follow(dispersion, units.hertz());
      branches.sort(
          Comparator.comparing((Branch b) -> !b.isExcited()).thenComparingDouble(Branch::least));
      PlotAxis x =
          new PlotAxis(
              units.frequencyAxis(),
              dispersion.frequency(0) / units.hertz(),
              dispersion.frequency(dispersion.size() - 1) / units.hertz());
      List<CurvePanel.Span> stops =
          StopBands.of(dispersion).stream()
              .map(
                  b ->
                      new CurvePanel.Span(
                          "stop band",
                          b.from() * 1e9 / units.hertz(),
                          b.to() * 1e9 / units.hertz()))
              .toList();
      double worst =
          IntStream.range(0, dispersion.size())
              .mapToDouble(
                  i ->
                      dispersion.modes(i).stream()
                          .filter(Modes::isExcited)
                          .mapToDouble(BlochMode::attenuation)
                          .min()
                          .orElse(0))
              .max()
              .orElse(0);
      double top = Math.max(0.5, 1.2 * worst);
      List<Branch> shown = branches.stream().filter(b -> b.least() < top).toList();
      String angles = Text.angles(dispersion.incidence());
      panels.add(
          new CurvePanel(
              "Phase, " + angles,
              x,
              new PlotAxis("Phase per cell along z (rad)", 0, Math.PI).padded(),
              curves(shown, BlochMode::phase),
              stops));
      panels.add(
          new CurvePanel(
              "Attenuation, " + angles,
              x,
              new PlotAxis("Attenuation per cell (Np)", 0, top).padded(),
              curves(shown, BlochMode::attenuation),
              stops));
    }
    return Footnotes.noted(
        Panel.figure(modes.design().title(), panels.size() > 2 ? 2 : 1, panels), Modes.MEANING);
  }

  private static List<Curve> curves(List<Branch> branches, ToDoubleFunction<BlochMode> value) {
    List<Curve> curves = new ArrayList<>();
    boolean namedDark = false;
    for (int b = 0; b < branches.size(); b++) {
      Branch branch = branches.get(b);
      List<Double> y = branch.modes.stream().map(value::applyAsDouble).toList();
      if (branch.isExcited()) {
        curves.add(
            new Curve(
                "branch " + (b + 1), branch.frequencies, y, b % (Curve.COLOURS - 1), b % 2 == 1));
      } else {
        curves.add(
            new Curve(
                namedDark ? "" : "not excited", branch.frequencies, y, Curve.COLOURS - 1, true));
        namedDark = true;
      }
    }
    return curves;
  }

  private static List<Branch> follow(Dispersion dispersion, double hertz) {
    List<Branch> all = new ArrayList<>();
    List<Branch> open = new ArrayList<>();
    for (int i = 0; i < dispersion.size(); i++) {
      List<BlochMode> modes = dispersion.modes(i);
      List<Match> matches = new ArrayList<>();
      open.forEach(
          branch ->
              IntStream.range(0, modes.size())
                  .forEach(m -> matches.add(new Match(branch, m, branch.distance(modes.get(m))))));
      matches.sort(Comparator.comparingDouble(Match::distance));
      double frequency = dispersion.frequency(i) / hertz;
      boolean[] taken = new boolean[modes.size()];
      open = new ArrayList<>();
      for (Match match : matches) {
        if (match.distance < JUMP
            && !taken[match.mode]
            && match.branch.frequencies.get(match.branch.frequencies.size() - 1) < frequency) {
          taken[match.mode] = true;
          match.branch.frequencies.add(frequency);
          match.branch.modes.add(modes.get(match.mode));
          open.add(match.branch);
        }
      }
      for (int m = 0; m < taken.length; m++) {
        if (!taken[m]) {
          all.add(
              new Branch(
                  new ArrayList<>(List.of(frequency)), new ArrayList<>(List.of(modes.get(m)))));
          open.add(all.get(all.size() - 1));
        }
      }
    }
    return all;
  }
}
