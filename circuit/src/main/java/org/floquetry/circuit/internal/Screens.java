package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Source;
import org.floquetry.fft.internal.Surroundings;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.compute.Parallel;

/** Chooses the profiles of every screen, and how far its harmonics are summed. */
final class Screens {
  /** Bounds the time of one sum. A screen that needs more harmonics gets a warning. */
  private static final double MOST_HARMONICS = 3e6;

  private final Layout layout;
  private final double lowest;
  private final double highest;
  private final int level;

  Screens(Layout layout, double lowest, double highest, int level) {
    this.layout = layout;
    this.lowest = lowest;
    this.highest = highest;
    this.level = level;
  }

  /** The screens, summed at least well past where the far harmonics start. */
  List<Screen> prepare(double farStart) {
    List<Sheet> sheets = layout.sheets();
    // All uses of one shape ask for the same profiles, so that they are computed once.
    Map<Source, Surroundings> hardest = new HashMap<>();
    for (int i = 0; i < sheets.size(); i++) {
      hardest.merge(sheets.get(i).element().source(), surroundings(i), Surroundings::and);
    }
    List<Basis> bases =
        Parallel.map(
            sheets.size(),
            i -> {
              Source source = sheets.get(i).element().source();
              Surroundings own = surroundings(i);
              return named(i, () -> source.basis(own.and(hardest.getOrDefault(source, own))));
            });
    double[] radii = radii(bases, farStart);
    return Parallel.map(
        sheets.size(),
        i -> {
          double tied = bases.get(i).runs().isEmpty() ? 0 : farStart / 2;
          double reach = (radii[i] + tied) * sheets.get(i).element().placement().largestScale();
          return named(i, () -> screen(i, bases.get(i), radii[i], roundUp(reach, 8)));
        });
  }

  private Screen screen(int index, Basis basis, double radius, double reach) {
    Sheet sheet = layout.sheets().get(index);
    return Screen.of(
        sheet,
        basis,
        radius,
        reach,
        sheet.metal().map(metal -> ThickScreen.of(layout, index, metal, basis, highest)));
  }

  private <T> T named(int screen, Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException refusal) {
      throw new DesignException(layout.sheets().get(screen).name() + ": " + refusal.getMessage());
    }
  }

  private double[] radii(List<Basis> bases, double farStart) {
    double[] radii = new double[bases.size()];
    for (int i = 0; i < radii.length; i++) {
      double own =
          bases.get(i).radius() / layout.sheets().get(i).element().placement().smallestScale();
      while (layout.cell().harmonicsWithin(own) > MOST_HARMONICS) {
        own /= 1.1;
      }
      radii[i] = Math.max(own, 6 * farStart);
    }
    // Screens that still couple where the taper starts must share it, as their tails cancel.
    for (int pass = 0; pass < 2; pass++) {
      for (int step = 1; step < radii.length; step++) {
        int i = pass == 0 ? step : radii.length - step;
        double start = Taper.START * Math.min(radii[i - 1], radii[i]);
        if (start * Slab.thicknessOf(layout.gaps().get(i)) < 4) {
          radii[i] = Math.max(radii[i - 1], radii[i]);
          radii[i - 1] = radii[i];
        }
      }
    }
    return radii;
  }

  /** Rounds up to one of a few steps per octave, so that small changes leave kept sums valid. */
  static double roundUp(double value, int stepsPerOctave) {
    double steps = stepsPerOctave / Math.log(2);
    return Math.exp((Math.ceil(Math.log(value) * steps - 0.37) + 0.37) / steps);
  }

  Surroundings surroundings(int index) {
    Sheet sheet = layout.sheets().get(index);
    Placement placement = sheet.element().placement();
    double scale = placement.largestScale();
    Side before = side(index, true);
    Side after = side(index + 1, false);
    return new Surroundings(
        sheet.aperture(),
        index == layout.sheets().size() - 1 && isWalled(),
        layout.cell().shortestPeriods().stream().map(placement::inOwnFrame).toList(),
        layout.cell().shortestPeriods(),
        level,
        Vacuum.wavenumber(highest) * Math.sqrt((before.epsr + after.epsr) / 2) * scale,
        Math.min(before.screenGap, after.screenGap) / scale,
        Math.min(before.imageGap, after.imageGap) / scale,
        scale / placement.smallestScale(),
        skin(sheet, highest) / scale,
        skin(sheet, lowest) / scale);
  }

  Optional<String> crossing(int index) {
    return Crossings.doubt(layout, index, level);
  }

  private boolean isWalled() {
    if (!(layout.back() instanceof Back.Grooved groove)) {
      return false;
    }
    DoubleSummaryStatistics slit = GrooveModes.slit(layout);
    return groove.width() / 2 - Math.max(slit.getMax(), -slit.getMin())
        < (slit.getMax() - slit.getMin()) / 8;
  }

  private static double skin(Sheet sheet, double frequency) {
    return sheet.impedance().ohms(frequency).abs()
        / (Vacuum.IMPEDANCE * Vacuum.wavenumber(frequency));
  }

  private record Side(double epsr, double screenGap, double imageGap) {}

  private Side side(int gap, boolean towardFront) {
    List<Slab> slabs = new ArrayList<>(layout.gaps().get(gap));
    if (towardFront) {
      Collections.reverse(slabs);
    }
    double depth = Slab.thicknessOf(slabs);
    boolean outermost = gap == (towardFront ? 0 : layout.sheets().size());
    double imageGap = Double.POSITIVE_INFINITY;
    if (outermost && towardFront) {
      slabs.add(new Slab(0, layout.front()));
    } else if (outermost && layout.back() instanceof Back.Open open) {
      slabs.add(new Slab(0, open.medium()));
    } else if (outermost && layout.back() instanceof Back.Grooved groove) {
      slabs.add(new Slab(0, groove.filling()));
      imageGap = 2 * groove.depth();
    } else if (outermost && depth > 0) {
      imageGap = 2 * depth;
    }
    double epsr = slabs.isEmpty() ? 1 : 0;
    double distance = 0;
    for (int i = 0; i < slabs.size(); i++) {
      Medium medium = slabs.get(i).medium();
      if (i > 0) {
        double nearer = slabs.get(i - 1).medium().epsr();
        double contrast = Math.abs(medium.epsr() - nearer) / (medium.epsr() + nearer);
        imageGap = Math.min(imageGap, 2 * distance / contrast);
      }
      // The fields of a resonant element reach about a tenth of a period from its plane.
      epsr = distance * layout.cell().firstHarmonic() < 0.6 ? Math.max(epsr, medium.epsr()) : epsr;
      distance += slabs.get(i).thickness();
    }
    return new Side(epsr, outermost ? Double.POSITIVE_INFINITY : depth, imageGap);
  }
}
