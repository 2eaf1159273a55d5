package org.floquetry.circuit.internal.equivalent;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.internal.harmonics.FrequencyPanel;
import org.floquetry.circuit.internal.harmonics.GratingLobes;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Material;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.network.Reduction;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The circuit of the papers for any stack: one profile for each screen, a few harmonics as lines,
 * and all the others as constant elements. Each profile is the dominant one at a stated frequency,
 * and is scaled so that its (0,0) turn ratio is one. A loss tangent becomes the conductivity that
 * it equals at that frequency, so that every element is one that SPICE has.
 *
 * <p>Between two apertures its elements form the Π network of Molero et al. 2016, eqs. (8) to (10),
 * with the capacitances and inductances of their eqs. (20) to (25).
 */
public final class SmallCircuit {

  /**
   * A harmonic stays a line if its |k| comes within this factor of a layer's wavenumber. It plays
   * the part of Molero et al. 2016, eqs. (16) and (53). A larger factor gives a wider band and a
   * larger circuit.
   */
  private static final double NEAR_CUT_OFF = 1.5;

  /** Turn ratios are listed up to the third order, with a margin for rounding. */
  private static final double LISTED_ORDERS = 3.1;

  private static final int MOST_SCREENS = 60;

  /**
   * A profile whose (0,0) turn ratio is below this share of its largest is scaled by the largest
   * instead.
   */
  private static final double WEAKEST_SPECULAR = 1e-3;

  final Layout layout;
  final Network network;
  final FrozenHarmonics lumps;
  private final double frequency;
  private final Polarisation polarisation;

  /** A turn ratio. Screens count from 1, and the cut-off is that in the densest layer. */
  public record Ratio(
      int screen,
      int m,
      int n,
      Polarisation polarisation,
      Phasor value,
      double cutOff,
      boolean line) {}

  /**
   * A constant element, in farads, henries, siemens or ohms, or a plain ratio.
   *
   * @param other the second screen that it joins, or 0
   */
  public record Element(Role role, char symbol, int screen, int other, Phasor value) {}

  /** Where an element stands. */
  public enum Role {
    /** From an aperture's node to ground: the legs of the Π networks on both its sides. */
    SHUNT,
    /** Between the nodes of two apertures: the arm of their Π network. */
    BRIDGE,
    /** In the loop of a patch. */
    SERIES,
    /** Shared by the loops of two patches, or a transformer from a patch to an aperture. */
    MUTUAL
  }

  /** Derives the circuit for a band. With no polarisation given, the one that excites it more. */
  public SmallCircuit(
      Layout stack,
      double[] band,
      Incidence incidence,
      int level,
      double frequency,
      Optional<Polarisation> wanted) {
    stack
        .parts()
        .requireNone(
            "the small circuit has no loads and no vias. Remove it, or write the cell with run"
                + " --load-ports.");
    stack.requireNoBlocks("The circuit of a block is not derived. Remove it, or use 'run'.");
    int count = stack.sheets().size();
    require(
        count >= 1 && count <= MOST_SCREENS,
        "A circuit needs from 1 to "
            + MOST_SCREENS
            + " apertures or patches, and the stack has "
            + count
            + ". Change the stack.");
    require(
        !(stack.back() instanceof Back.Grooved),
        "The circuit of a groove is not derived. Remove the groove, or use 'run'.");
    requirePlain(stack);
    this.frequency = frequency;
    layout = withConductivities(stack, frequency);
    double highest = Math.max(frequency, band[band.length - 1]);
    Wave wave = Wave.of(incidence, layout.front());
    NearHarmonics near = NearHarmonics.of(layout, wave, highest, 0);
    double[] withFrequency =
        DoubleStream.concat(Arrays.stream(band), DoubleStream.of(frequency))
            .sorted()
            .distinct()
            .toArray();
    List<Screen> screens =
        CheckedSweep.of(new CheckedSweep.Job(stack, wave, near, withFrequency, level), done -> {})
            .screens
            .stream()
            .map(screen -> screen.withFill(fill -> conducting(fill, frequency)))
            .toList();
    Network full =
        Network.of(
            layout,
            Chain.of(layout, screens, wave, false),
            near,
            wave,
            FrequencyPanel.around(frequency));
    Reduction.Dominant dominant = Reduction.dominant(full, frequency, wanted);
    polarisation = dominant.polarisation();
    List<Rows> bases = normalised(full, dominant.bases());
    double radius =
        Vacuum.wavenumber(highest)
            * (NEAR_CUT_OFF * Math.sqrt(layout.densest(highest)) + Math.abs(wave.slope()));
    NearHarmonics lines = NearHarmonics.within(layout.cell(), radius, radius);
    Chain perfect =
        Chain.of(layout, screens.stream().map(SmallCircuit::perfect).toList(), wave, false);
    Network alone =
        new Network(
            layout.cell(),
            perfect,
            wave,
            lines,
            new FrozenHarmonics(List.of()),
            Optional.empty(),
            bases,
            Optional.empty());
    lumps = FrozenHarmonics.between(Reduction.onto(full, bases), alone, frequency);
    network =
        new Network(
            layout.cell(), perfect, wave, lines, lumps, Optional.empty(), bases, Optional.empty());
  }

  private static void requirePlain(Layout stack) {
    for (Material material : stack.materials()) {
      require(
          material.traits().isEmpty(),
          "The circuit of a "
              + String.join(", ", material.traits())
              + " layer is not derived. Give the layer a constant epsr, or use 'run'.");
    }
    for (ScreenSpec sheet : stack.sheets()) {
      require(
          !sheet.leaks(),
          sheet.name()
              + ": The circuit of a lossy aperture is not derived. Make its metal perfect, or use"
              + " 'run'.");
    }
    require(
        !(stack.back() instanceof Back.LossyGround),
        "The circuit of a lossy ground plane is not derived. Write 'back: ground', or use 'run'.");
  }

  private static Layout withConductivities(Layout stack, double frequency) {
    List<List<Slab>> gaps =
        stack.gaps().stream()
            .map(
                gap ->
                    gap.stream()
                        .map(
                            slab ->
                                new Slab(slab.thickness(), conducting(slab.medium(), frequency)))
                        .toList())
            .toList();
    Back back =
        stack.back() instanceof Back.Open open
            ? new Back.Open(conducting(open.medium(), frequency))
            : stack.back();
    return new Layout(stack.cell(), stack.front(), stack.sheets(), gaps, stack.lumps(), back);
  }

  private static Medium conducting(Medium medium, double frequency) {
    return Medium.of(medium.epsr()).withConductivity(conductivity(medium, frequency));
  }

  static double conductivity(Medium medium, double frequency) {
    return Math.abs(medium.permittivity(frequency).im())
        * Vacuum.wavenumber(frequency)
        / Vacuum.IMPEDANCE;
  }

  /**
   * The screen as a perfect conductor. Its sheet impedance then ends up in the constant elements.
   */
  private static Screen perfect(Screen screen) {
    return screen.on(screen.sheet().madeOf(SheetImpedance.PERFECT));
  }

  private List<Rows> normalised(Network full, List<Rows> bases) {
    NearHarmonics listed = listed(full.near);
    List<Rows> ratios =
        new NearRatios(full.examples, bases, Optional.empty(), listed, full.wave).at(frequency);
    List<Rows> scaled = new ArrayList<>();
    for (int kind = 0; kind < bases.size(); kind++) {
      double[] all = ratios.get(kind).data();
      int tm = listed.slot(LayerLine.TM, 0);
      double specular = Math.hypot(Math.hypot(all[0], all[1]), Math.hypot(all[tm], all[tm + 1]));
      double largest = Arrays.stream(all).map(Math::abs).max().orElse(1);
      double factor =
          Math.copySign(
              1 / (specular > WEAKEST_SPECULAR * largest ? specular : largest),
              Math.abs(all[0]) > Math.abs(all[tm]) ? all[0] : all[tm]);
      scaled.add(
          new Rows(
              Arrays.stream(bases.get(kind).data()).map(v -> v * factor).toArray(),
              1,
              bases.get(kind).stride()));
    }
    return scaled;
  }

  private NearHarmonics listed(NearHarmonics near) {
    double radius = Math.max(near.radius(), LISTED_ORDERS * layout.cell().firstHarmonic());
    return NearHarmonics.within(layout.cell(), radius, radius);
  }

  /** The frequency at which the circuit was derived. */
  public double frequency() {
    return frequency;
  }

  /** The incident polarisation that it was derived for. */
  public Polarisation polarisation() {
    return polarisation;
  }

  /** The turn ratios of all the lines, and of the other harmonics up to the third order. */
  public List<Ratio> ratios() {
    NearHarmonics listed = listed(network.near);
    List<Rows> byKind =
        new NearRatios(network.examples, network.bases, Optional.empty(), listed, network.wave)
            .at(frequency);
    List<Ratio> ratios = new ArrayList<>();
    for (int row = 0; row < network.rows(); row++) {
      double[] values = byKind.get(network.kinds[row]).data();
      for (int at = 0; at < 2 * listed.size(); at++) {
        Vector2 harmonic = listed.vectors().get(at / 2);
        int slot = listed.slot(at % 2, at / 2);
        double cutOff =
            at < 2 ? 0 : GratingLobes.cutOff(harmonic, network.wave, layout.densest(frequency));
        ratios.add(
            new Ratio(
                row + 1,
                layout.cell().m(harmonic),
                layout.cell().n(harmonic),
                at % 2 == LayerLine.TE ? Polarisation.TE : Polarisation.TM,
                new Phasor(values[slot], values[slot + 1]),
                cutOff,
                at / 2 < network.near.size()));
      }
    }
    return ratios;
  }

  /** The constant elements, screen by screen. */
  public List<Element> elements() {
    List<Element> elements = new ArrayList<>();
    for (FrozenHarmonics.Term term : lumps.terms()) {
      boolean aperture = isAperture(term.row());
      int other = term.row() == term.column() ? 0 : term.column() + 1;
      if (aperture != isAperture(term.column())) {
        elements.add(new Element(Role.MUTUAL, 'n', term.row() + 1, other, term.constant()));
        continue;
      }
      FrozenHarmonics.Term own = aperture && other == 0 ? shunt(term) : term;
      Role role =
          aperture
              ? (other == 0 ? Role.SHUNT : Role.BRIDGE)
              : other == 0 ? Role.SERIES : Role.MUTUAL;
      double unit =
          (role == Role.BRIDGE ? -1 : 1) * (aperture ? 1 / Vacuum.IMPEDANCE : Vacuum.IMPEDANCE);
      String symbols = aperture ? "CLG" : "LCR";
      Phasor[] values = {
        own.rising().times(unit),
        new Phasor(1 / unit, 0).over(own.falling()),
        own.loss().times(unit)
      };
      for (int i = 0; i < values.length; i++) {
        if (values[i].abs() > 0 && Double.isFinite(values[i].abs())) {
          elements.add(new Element(role, symbols.charAt(i), term.row() + 1, other, values[i]));
        }
      }
    }
    return elements;
  }

  /**
   * The shunt leg of a Π network: an aperture's diagonal entry, less the series arms to its
   * neighbours.
   */
  private FrozenHarmonics.Term shunt(FrozenHarmonics.Term own) {
    FrozenHarmonics.Term sum = own;
    for (FrozenHarmonics.Term term : lumps.terms()) {
      boolean bridge =
          term.row() != term.column() && isAperture(term.row()) && isAperture(term.column());
      if (bridge && (term.row() == own.row() || term.column() == own.row())) {
        sum =
            new FrozenHarmonics.Term(
                own.row(),
                own.row(),
                plusReal(sum.loss(), term.loss()),
                plusReal(sum.rising(), term.rising()),
                own.constant(),
                plusReal(sum.falling(), term.falling()));
      }
    }
    return sum;
  }

  private static Phasor plusReal(Phasor sum, Phasor term) {
    return new Phasor(sum.re() + term.re(), 0);
  }

  boolean isAperture(int row) {
    return layout.sheets().get(row).aperture();
  }

  /** The circuit's own response. */
  public List<Point> solve(double[] frequencies) {
    PointSolver solver = new PointSolver(network);
    return Arrays.stream(frequencies).mapToObj(solver::solve).toList();
  }
}
