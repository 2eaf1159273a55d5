package org.floquetry.circuit.internal.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.GrooveSlit;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Material;
import org.floquetry.circuit.internal.model.Posts;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.space.ShortRangeKernel;

/** Chooses the profiles of every screen, and how far its harmonics are summed. */
public final class ProfileChooser {
  /** Bounds the time of one sum. A screen that needs more harmonics gets a warning. */
  private static final double MOST_HARMONICS = 3e6;

  /**
   * Only a 1-D grating, which has no mesh to turn to, is raised this often: to 7 times its degrees.
   */
  private static final int MOST_EFFORT = 6;

  /** A screen further than this share of the longest period is too far for its edges to matter. */
  private static final double EDGES_MATTER = 0.15;

  private final Layout layout;
  private final double lowest;
  private final double highest;
  private final int level;
  private final Posts posts;

  /** For each screen, how often its closed forms have been raised. */
  private final int[] efforts;

  public ProfileChooser(Layout layout, double lowest, double highest, int level) {
    this.layout = layout;
    this.lowest = lowest;
    this.highest = highest;
    this.level = level;
    posts = new Posts(layout);
    efforts = new int[layout.sheets().size()];
  }

  /** The first profiles of every screen. */
  public List<Basis> firstBases() {
    return bases(Collections.nCopies(layout.sheets().size(), Optional.empty()));
  }

  /**
   * The profiles that follow a check.
   *
   * @param richer for each screen, its next profiles if the check has made them
   * @param raise whether closed forms need higher degrees
   */
  public List<Basis> nextBases(List<Basis> last, List<Optional<Basis>> richer, boolean raise) {
    List<Optional<Basis>> known = new ArrayList<>();
    for (int i = 0; i < efforts.length; i++) {
      boolean raised =
          raise
              && last.get(i).adaptation() instanceof Adaptation.Nested
              && efforts[i] < MOST_EFFORT;
      efforts[i] += raised ? 1 : 0;
      known.add(raised ? Optional.empty() : Optional.of(richer.get(i).orElse(last.get(i))));
    }
    return bases(known);
  }

  private List<Basis> bases(List<Optional<Basis>> known) {
    List<ScreenSpec> sheets = layout.sheets();
    // All uses of one shape ask for the same profiles, so that they are computed once.
    List<Surroundings> around =
        IntStream.range(0, sheets.size()).mapToObj(this::surroundings).toList();
    Map<Source, Surroundings> hardest = new HashMap<>();
    for (int i = 0; i < sheets.size(); i++) {
      hardest.merge(sheets.get(i).element().source(), around.get(i), Surroundings::and);
    }
    List<Basis> bases =
        Parallel.map(
            sheets.size(),
            i -> {
              Source source = sheets.get(i).element().source();
              Surroundings own = around.get(i).and(hardest.getOrDefault(source, around.get(i)));
              Fittings parts = fittings(i);
              return known
                  .get(i)
                  .orElseGet(
                      () ->
                          named(
                              i,
                              () ->
                                  parts.isEmpty() ? source.basis(own) : source.basis(own, parts)));
            });
    List<Optional<Basis>> kept = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      boolean convert = efforts[i] < Surroundings.MESH && facesMesh(i, bases);
      efforts[i] = convert ? Surroundings.MESH : efforts[i];
      kept.add(convert ? Optional.empty() : Optional.of(bases.get(i)));
    }
    return kept.contains(Optional.<Basis>empty()) ? bases(kept) : bases;
  }

  private Fittings fittings(int screen) {
    Fittings parts = posts.fittings(screen);
    ScreenSpec sheet = layout.sheets().get(screen);
    return new Fittings(
        parts.bodies(),
        parts.feet(),
        sheet.ownMetals().stream()
            .map(metal -> skin(metal).under(sheet.element().placement().largestScale()))
            .toList());
  }

  /** Whether closed forms lie across a thin film from a mesh, which only a mesh joins cheaply. */
  private boolean facesMesh(int screen, List<Basis> bases) {
    return bases.get(screen).adaptation() instanceof Adaptation.Nested
        && Splits.acrossThinFilms(layout, screen).stream()
            .anyMatch(other -> bases.get(other).adaptation() instanceof Adaptation.Meshed);
  }

  /** The screens with these profiles, summed at least well past where the far harmonics start. */
  public List<Screen> prepare(List<Basis> bases, double farStart) {
    double[] radii = radii(bases, farStart);
    double viaReach = ViaReach.of(layout, bases, farStart);
    Splits splits = new Splits(layout, bases, farStart);
    List<Optional<Split>> own = IntStream.range(0, bases.size()).mapToObj(splits::of).toList();
    List<List<Vector2>> runs = IntStream.range(0, bases.size()).mapToObj(splits::runs).toList();
    return Parallel.map(
        bases.size(),
        i -> {
          ScreenSpec sheet = layout.sheets().get(i);
          Basis basis = bases.get(i);
          Placement unshifted = sheet.element().placement().withShift(Vector2.ZERO);
          double scale = unshifted.largestScale();
          double end =
              own.get(i)
                  .map(
                      split ->
                          Math.max(
                              ShortRangeKernel.SETTLED / (split.range() * scale),
                              mutualEnd(i, own, radii)))
                  .orElse(radii[i]);
          double beyond = runs.get(i).isEmpty() && own.get(i).isEmpty() ? 0 : farStart / 2;
          double reach =
              Wavenumbers.roundUp(
                  Math.max(end + beyond, viaReach + farStart / 2) * scale,
                  own.get(i).isEmpty() ? 8 : 3);
          Screen.Key key =
              new Screen.Key(
                  basis.key(),
                  unshifted,
                  sheet.aperture(),
                  radii[i],
                  reach,
                  runs.get(i),
                  own.get(i));
          return named(
              i,
              () ->
                  new Screen(
                      sheet,
                      basis,
                      basis.spectra().apply(reach),
                      key,
                      sheet
                          .metal()
                          .map(metal -> ThickScreen.of(layout, i, metal, basis, highest))));
        });
  }

  /** The largest |k| at which a meshed screen is joined to another in the spectrum alone. */
  private double mutualEnd(int screen, List<Optional<Split>> splits, double[] radii) {
    double end = 0;
    // Harmonics that reach further than a period end well before the screen's own sum does.
    for (int other : layout.screensWithin(screen, Math.sqrt(cell(screen).area()))) {
      double distance = layout.distance(screen, other);
      boolean inSpace =
          splits.get(other).isPresent()
              && Splits.isThinFilm(
                  layout.sheets().get(screen), layout.sheets().get(other), distance);
      end =
          inSpace
              ? end
              : Math.max(
                  end,
                  Math.min(
                      Wavenumbers.reach(distance, true), Math.min(radii[screen], radii[other])));
    }
    return end;
  }

  private Cell cell(int screen) {
    return layout.sheets().get(screen).cell();
  }

  private <T> T named(int screen, Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException refusal) {
      String message = String.valueOf(refusal.getMessage());
      // A screen that looks at its neighbour's outline may meet that neighbour's refusal first.
      boolean isNamed =
          layout.sheets().stream().anyMatch(sheet -> message.startsWith(sheet.name() + ": "));
      throw isNamed
          ? refusal
          : new DesignException(layout.sheets().get(screen).name() + ": " + message);
    }
  }

  private double[] radii(List<Basis> bases, double farStart) {
    double[] radii = new double[bases.size()];
    for (int i = 0; i < radii.length; i++) {
      double own =
          bases.get(i).radius() / layout.sheets().get(i).element().placement().smallestScale();
      while (cell(i).harmonicsWithin(own) > MOST_HARMONICS) {
        own /= 1.1;
      }
      radii[i] = Math.max(own, 6 * farStart);
    }
    // Screens that still couple where the taper starts must share it, as their tails cancel.
    for (int pass = 0; pass < 2; pass++) {
      for (int step = 1; step < radii.length; step++) {
        int i = pass == 0 ? step : radii.length - step;
        double start = Taper.START * Math.min(radii[i - 1], radii[i]);
        if (start * Slab.depthOf(layout.gaps().get(i)) < 4) {
          radii[i] = Math.max(radii[i - 1], radii[i]);
          radii[i - 1] = radii[i];
        }
      }
    }
    return radii;
  }

  public Surroundings surroundings(int index) {
    ScreenSpec sheet = layout.sheets().get(index);
    Placement placement = sheet.element().placement();
    double scale = placement.largestScale();
    Side before = side(index, true);
    Side after = side(index, false);

    return new Surroundings(
        sheet.aperture(),
        index == layout.sheets().size() - 1 && isWalled(),
        cell(index).shortestPeriods().stream().map(placement::inOwnFrame).toList(),
        cell(index).shortestPeriods(),
        level,
        efforts[index],
        Vacuum.wavenumber(highest) * Math.sqrt((before.epsr + after.epsr) / 2) * scale,
        Vacuum.wavenumber(highest) * Math.sqrt(Math.max(before.epsr, after.epsr)) * scale,
        Math.min(before.screenGap, after.screenGap) / scale,
        Math.min(before.imageGap, after.imageGap) / scale,
        scale / placement.smallestScale(),
        skin(sheet.impedance()).under(scale),
        neighbours(index),
        slant(index));
  }

  private double slant(int index) {
    Vector2 own = layout.sheets().get(index).board().own().periods().get(0);
    if (!layout.sheets().get(index).board().own().isGrating() || cell(index).isGrating()) {
      return 1;
    }
    return layout.sheets().stream()
        .filter(sheet -> sheet.cell().equals(cell(index)))
        .map(sheet -> sheet.board().own())
        .mapToDouble(
            other ->
                other.isGrating()
                    ? Math.abs(own.cross(other.periods().get(0)))
                        / (own.length() * other.periods().get(0).length())
                    : 1)
        .max()
        .orElseThrow();
  }

  private List<Surroundings.Neighbour> neighbours(int index) {
    List<Vector2> periods = cell(index).shortestPeriods();
    if (cell(index).isGrating()) {
      return List.of();
    }
    PlacedSource own = layout.sheets().get(index).element();
    Placement back = own.placement().inverse();
    List<Surroundings.Neighbour> neighbours = new ArrayList<>();
    for (int other : layout.screensWithin(index, EDGES_MATTER * periods.get(1).length())) {
      PlacedSource theirs = layout.sheets().get(other).element();
      if (!theirs.equals(own) && cell(other).equals(cell(index))) {
        neighbours.add(
            new Surroundings.Neighbour(
                () ->
                    named(other, () -> theirs.outline(periods)).stream()
                        .map(ring -> ring.stream().map(back::point).toList())
                        .toList(),
                layout.distance(index, other) / own.placement().largestScale()));
      }
    }
    return neighbours;
  }

  /** The distance from a screen to its nearest image in another screen, a wall or an interface. */
  public double nearestImage(int index) {
    Side before = side(index, true);
    Side after = side(index, false);
    return Math.min(
        2 * Math.min(before.screenGap, after.screenGap), Math.min(before.imageGap, after.imageGap));
  }

  private boolean isWalled() {
    if (!(layout.back() instanceof Back.Grooved groove)) {
      return false;
    }
    DoubleSummaryStatistics slit = GrooveSlit.slit(layout);
    return groove.width() / 2 - Math.max(slit.getMax(), -slit.getMin())
        < (slit.getMax() - slit.getMin()) / 8;
  }

  private Surroundings.Skin skin(SheetImpedance metal) {
    Phasor ohms = metal.ohms(highest);
    return new Surroundings.Skin(
        skin(metal, highest), skin(metal, lowest), ohms.im() > ohms.re() * 2);
  }

  private static double skin(SheetImpedance metal, double frequency) {
    return metal.ohms(frequency).abs() / (Vacuum.IMPEDANCE * Vacuum.wavenumber(frequency));
  }

  private record Side(double epsr, double screenGap, double imageGap) {}

  private Side side(int index, boolean towardFront) {
    int gap = towardFront ? index : index + 1;
    List<Slab> slabs = new ArrayList<>(layout.gaps().get(gap));
    if (towardFront) {
      Collections.reverse(slabs);
    }
    double depth = Slab.depthOf(slabs);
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
      Material material = slabs.get(i).medium().internal();
      if (i > 0) {
        double contrast = material.contrast(slabs.get(i - 1).medium().internal(), highest);
        imageGap = Math.min(imageGap, 2 * distance / contrast);
      }
      // The fields of a resonant element reach about a tenth of a period from its plane.
      epsr =
          distance * cell(index).firstHarmonic() < 0.6
              ? Math.max(epsr, material.densest(highest))
              : epsr;
      distance += slabs.get(i).thickness() * material.decay();
    }
    return new Side(epsr, outermost ? Double.POSITIVE_INFINITY : depth, imageGap);
  }
}
