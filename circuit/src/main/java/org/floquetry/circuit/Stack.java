package org.floquetry.circuit;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.bloch.BlochSolver;
import org.floquetry.circuit.internal.lattice.Arrangement;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Board;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.PlacedBlock;
import org.floquetry.circuit.internal.model.PlacedShunt;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.solve.Angles;
import org.floquetry.circuit.internal.solve.SweepSolver;
import org.floquetry.fft.Element;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * Screens and layers, listed from the front. Immutable, and safe to share between threads. Profiles
 * and harmonic sums are kept between solves, so a stack that differs from an earlier one in its
 * layers alone is solved much sooner.
 */
public final class Stack {
  private static final int MOST_MODES = 200;

  /** The number of Bloch modes that are found unless another is asked for. */
  private static final int DEFAULT_MODES = 8;

  private final Layout layout;
  private final Vector2 glide;

  private final boolean absorption;

  private Stack(Layout layout, Vector2 glide, boolean absorption) {
    this.absorption = absorption;
    this.glide = glide;
    this.layout = layout;
  }

  /** Starts a stack with vacuum in front and behind. */
  public static Builder on(Lattice lattice) {
    return new Builder(lattice);
  }

  /**
   * The same stack, whose responses also tell what each of their {@link Response#absorbers} takes.
   */
  public Stack withAbsorption() {
    layout.requireNoBlocks(
        "The loss is not shared out by item in a stack with a block. Remove 'absorption'; the total"
            + " is always given.");
    return new Stack(layout, glide, true);
  }

  /** Solves at normal accuracy. */
  public Response solve(Sweep sweep, Incidence incidence) {
    return solve(sweep, incidence, Accuracy.NORMAL);
  }

  /** Solves at a chosen accuracy. */
  public Response solve(Sweep sweep, Incidence incidence, Accuracy accuracy) {
    return solve(sweep, incidence, accuracy, done -> {});
  }

  /**
   * Solves, and reports its progress.
   *
   * @param progress takes the share of the work that is done, from any thread
   */
  public Response solve(
      Sweep sweep, Incidence incidence, Accuracy accuracy, DoubleConsumer progress) {
    return solveAll(sweep, List.of(incidence), accuracy, progress).get(0);
  }

  /**
   * Solves for several waves at once. They share their profiles, and those of one azimuth their
   * sums over the harmonics, so this is far quicker than solving each alone.
   */
  public List<Response> solveAll(
      Sweep sweep, List<Incidence> incidences, Accuracy accuracy, DoubleConsumer progress) {
    List<SweepSolver.Result> results =
        Angles.solve(
            arranged(sweep, incidences),
            sweep.frequencies(),
            incidences,
            SweepSolver.level(accuracy),
            absorption,
            progress);
    return IntStream.range(0, results.size())
        .mapToObj(at -> new Response(incidences.get(at), results.get(at)))
        .toList();
  }

  /**
   * Estimates the error of {@link #solve}: the largest |ΔS| over the sweep when profiles and
   * harmonics are refined by one level. It leaves out the error of a map's support and of pinned
   * profiles, which refining does not change.
   */
  public double estimateError(Sweep sweep, Incidence incidence, Accuracy accuracy) {
    List<List<Point>> runs = new ArrayList<>();
    for (int level = SweepSolver.level(accuracy); runs.size() < 2; level++) {
      runs.add(
          SweepSolver.solve(
                  arranged(sweep, List.of(incidence)),
                  sweep.frequencies(),
                  Wave.of(incidence, layout.front()),
                  level,
                  d -> {})
              .points());
    }
    double largest = 0;
    for (int i = 0; i < runs.get(0).size(); i++) {
      largest = Math.max(largest, runs.get(0).get(i).distance(runs.get(1).get(i)));
    }
    return largest;
  }

  /** The eight least attenuated modes of the endless repetition of this stack. */
  public Dispersion bloch(Sweep sweep, Incidence incidence) {
    return bloch(sweep, incidence, Accuracy.NORMAL, DEFAULT_MODES, done -> {});
  }

  /** The same, for at most a given number of modes, with progress as for {@link #solve}. */
  public Dispersion bloch(
      Sweep sweep, Incidence incidence, Accuracy accuracy, int modes, DoubleConsumer progress) {
    require(
        modes >= 1 && modes <= MOST_MODES,
        modes + " modes are asked for. Ask for 1 to " + MOST_MODES + ".");
    BlochSolver.Request request =
        new BlochSolver.Request(glide, SweepSolver.level(accuracy), modes);
    return new Dispersion(
        incidence,
        sweep.frequencies(),
        BlochSolver.solve(
            Arrangement.inOneCell(layout, "Bloch modes need"),
            sweep.frequencies(),
            incidence,
            request,
            progress));
  }

  private Layout arranged(Sweep sweep, List<Incidence> incidences) {
    double[] frequencies = sweep.frequencies();
    return Arrangement.of(layout, frequencies[frequencies.length - 1], incidences);
  }

  /** The link to Floquetry's other modules. It is no part of the API, and may change. */
  public Layout internal() {
    return layout;
  }

  /** Collects the items of a stack from the front to the back. */
  public static final class Builder {
    private static final int MOST_SCREENS = 2000;
    private static final int MOST_LAYERS = 10_000;

    private final Lattice lattice;
    private final List<ScreenSpec> sheets = new ArrayList<>();
    private final List<List<Slab>> gaps = new ArrayList<>(List.of(new ArrayList<>()));
    private final List<PlacedShunt> lumps = new ArrayList<>();
    private final List<Parts.PlacedLoad> loads = new ArrayList<>();
    private final List<Parts.Via> vias = new ArrayList<>();
    private final List<PlacedBlock> blocks = new ArrayList<>();
    private boolean lumpIsLast;
    private Medium front = Medium.VACUUM;
    private Back back = new Back.Open(Medium.VACUUM);
    private Vector2 glide = Vector2.ZERO;
    private int layers;

    private Builder(Lattice lattice) {
      this.lattice = lattice;
    }

    /** Sets the lossless half-space from which the wave arrives. */
    public Builder front(Medium medium) {
      medium.internal().requirePlain("The front medium");
      require(
          medium.isLossless(),
          "The front medium is lossy, so no plane wave can arrive through it. Make it lossless,"
              + " and put the loss in a layer.");
      front = medium;
      return this;
    }

    /** Adds a lossless layer. */
    public Builder layer(double thickness, double epsr) {
      return layer(thickness, Medium.of(epsr));
    }

    /** Adds a layer. One of no thickness is left out. */
    public Builder layer(double thickness, Medium medium) {
      require(++layers <= MOST_LAYERS, "A stack may have " + MOST_LAYERS + " layers at most.");
      if (thickness != 0) {
        lastGap().add(new Slab(Checks.length("The thickness", thickness), medium));
      }
      return this;
    }

    /** Adds a metal sheet with this opening in each cell. */
    public Builder aperture(Element opening) {
      return aperture(opening, SheetImpedance.PERFECT);
    }

    /** Adds a sheet of some impedance with this opening in each cell. */
    public Builder aperture(Element opening, SheetImpedance impedance) {
      return screen(true, opening, impedance);
    }

    /** Adds a perfectly conducting patch in each cell. */
    public Builder patch(Element metal) {
      return patch(metal, SheetImpedance.PERFECT);
    }

    /** Adds a patch with a sheet impedance in each cell. */
    public Builder patch(Element metal, SheetImpedance impedance) {
      return screen(false, metal, impedance);
    }

    /** Adds a screen that is a lumped circuit. It couples through the (0,0) waves only. */
    public Builder lumped(LumpedScreen screen) {
      require(
          lumps.size() < MOST_SCREENS, "A stack may have " + MOST_SCREENS + " screens at most.");
      lumps.add(
          new PlacedShunt(
              screen.shunt(),
              sheets.size(),
              lastGap().size(),
              "Lumped screen " + (lumps.size() + 1)));
      lumpIsLast = true;
      return this;
    }

    /** Adds a part that is known by the scattering matrix of its (0,0) waves. */
    public Builder block(FullWaveBlock block) {
      blocks.add(
          new PlacedBlock(
              block.internal(), sheets.size(), lastGap().size(), lattice.cell().longestPeriod()));
      blocks.get(blocks.size() - 1).slabs().forEach(slab -> layer(slab.thickness(), slab.medium()));
      return this;
    }

    /** Sets what errors and warnings call the screen that was added last. */
    public Builder named(String name) {
      if (lumpIsLast) {
        PlacedShunt lump = lumps.remove(lumps.size() - 1);
        lumps.add(new PlacedShunt(lump.shunt(), lump.gap(), lump.before(), name));
        return this;
      }
      require(!sheets.isEmpty(), "There is no screen to name. Add it first.");
      sheets.add(sheets.remove(sheets.size() - 1).named(name));
      return this;
    }

    /**
     * Gives a thickness to the aperture or patch that was added last. It adds to the stack's, and
     * the neighbouring medium of lower permittivity fills its openings.
     */
    public Builder thick(double thickness) {
      return thicken(thickness, Optional.empty());
    }

    /** The same, with the medium that fills the openings. */
    public Builder thick(double thickness, Medium fill) {
      fill.internal().requirePlain("The fill of a screen");
      return thicken(thickness, Optional.of(fill));
    }

    private Builder thicken(double thickness, Optional<Medium> fill) {
      ScreenSpec last = lastScreen("A thickness");
      return replaceLast(
          last.thick(
              thickness == 0
                  ? Optional.empty()
                  : Optional.of(new Metal(Checks.length("The thickness", thickness), fill))));
    }

    /**
     * Gives a lattice of its own to the aperture or patch that was added last. It is scaled and
     * turned with that screen's element, as a board would be.
     */
    public Builder lattice(Lattice own) {
      ScreenSpec last = lastScreen("A lattice");
      return replaceLast(
          last.placed(
              last.element(),
              new Board(lattice.cell(), own.cell().moved(last.element().placement()))));
    }

    /**
     * Gives a metal of its own to one element, counted from 1, of the patch that was added last.
     */
    public Builder metal(int element, SheetImpedance impedance) {
      ScreenSpec last = lastScreen("A metal");
      return replaceLast(last.madeOf(impedance, index(last, element)));
    }

    /** Puts a load on the aperture or patch that was added last. Loads are numbered from 1. */
    public Builder load(Load load) {
      return load(1, load);
    }

    /** The same on one of that screen's elements, counted from 1, and in that element's frame. */
    public Builder load(int element, Load load) {
      int index = index(lastScreen("A load"), element);
      loads.add(load.on(sheets.size() - 1, index, "Load " + (loads.size() + 1)));
      return this;
    }

    private static int index(ScreenSpec screen, int element) {
      int count = screen.element().source().elements();
      require(
          element >= 1 && element <= count,
          "There is no element " + element + ". Give one from 1 to " + count + ".");
      return element - 1;
    }

    private ScreenSpec lastScreen(String what) {
      require(
          !sheets.isEmpty() && !lumpIsLast && lastGap().isEmpty(),
          what + " belongs to an aperture or a patch. Give it directly after one.");
      return sheets.get(sheets.size() - 1);
    }

    private Builder replaceLast(ScreenSpec screen) {
      sheets.set(sheets.size() - 1, screen);
      return this;
    }

    /**
     * Puts a round, perfect post through the layer that was added last, at a point of the cell. It
     * joins the metal that it meets on both faces, or a via in line with it. Vias are numbered from
     * 1.
     */
    public Builder via(double x, double y, double diameter) {
      require(!lastGap().isEmpty(), "A via belongs to a layer. Give it directly after one.");
      vias.add(
          new Parts.Via(
              "Via " + (vias.size() + 1),
              sheets.size(),
              lastGap().size() - 1,
              new Vector2(Checks.finite("at", x), Checks.finite("at", y)),
              Checks.length("diameter", diameter) / 2));
      return this;
    }

    /** Ends the stack in a half-space. */
    public Builder back(Medium medium) {
      medium.internal().requirePlain("The back medium");
      back = new Back.Open(medium);
      return this;
    }

    /** Ends the stack in a perfect conductor. */
    public Builder ground() {
      back = Back.Wall.ELECTRIC;
      return this;
    }

    /** Ends the stack in a lossy conductor, through which nothing passes. */
    public Builder ground(SheetImpedance impedance) {
      back =
          impedance.internal().isPerfect() ? Back.Wall.ELECTRIC : new Back.LossyGround(impedance);
      return this;
    }

    /** Ends the stack in a perfect magnetic conductor. */
    public Builder magneticWall() {
      back = Back.Wall.MAGNETIC;
      return this;
    }

    /** Ends a 1-D grating in a groove, directly behind the last item, which must be a slit. */
    public Builder groove(Groove groove) {
      back = groove.back();
      return this;
    }

    /** Moves each repetition of the stack by this much against the last, for its Bloch modes. */
    public Builder glide(double x, double y) {
      glide = new Vector2(Checks.finite("The shift", x), Checks.finite("The shift", y));
      return this;
    }

    /** The stack as it stands. */
    public Stack build() {
      return new Stack(
          new Layout(
                  lattice.cell(),
                  front,
                  List.copyOf(sheets),
                  gaps.stream().map(List::copyOf).toList(),
                  List.copyOf(lumps),
                  back,
                  new Parts(List.copyOf(loads), List.copyOf(vias)),
                  List.copyOf(blocks))
              .checked(),
          glide,
          false);
    }

    private Builder screen(boolean aperture, Element element, SheetImpedance impedance) {
      require(
          sheets.size() < MOST_SCREENS, "A stack may have " + MOST_SCREENS + " screens at most.");
      require(
          sheets.isEmpty() || !lastGap().isEmpty(),
          "Two screens have no layer between them. Add a layer, or draw both as one screen.");
      sheets.add(
          new ScreenSpec(
              aperture,
              element.internal(),
              impedance,
              Optional.empty(),
              "Screen " + (sheets.size() + 1),
              new Board(lattice.cell(), lattice.cell()),
              List.of()));
      gaps.add(new ArrayList<>());
      lumpIsLast = false;
      return this;
    }

    private List<Slab> lastGap() {
      return gaps.get(gaps.size() - 1);
    }
  }
}
