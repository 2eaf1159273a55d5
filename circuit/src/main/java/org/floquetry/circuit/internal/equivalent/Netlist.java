package org.floquetry.circuit.internal.equivalent;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Element;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Role;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.screen.ThickScreen;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A small circuit at normal incidence as a SPICE subcircuit for AC analysis. An aperture is a node
 * that sets the voltage of each line through a transformer. A patch is a loop that each line drives
 * through one.
 */
public final class Netlist {

  /** A line whose squared turn ratios sum to less than this is left out. */
  private static final double NEGLIGIBLE = 1e-10;

  /**
   * The band must end below this share of the first grating lobe, as far as the half-spaces of
   * {@link Ladders} hold.
   */
  private static final double BELOW_ONSET = 0.995;

  private final SmallCircuit circuit;
  private final Layout layout;
  private final double highest;
  private final SpiceCards cards = new SpiceCards();

  /** For each patch, the end of its loop so far. */
  private final String[] loops;

  private Netlist(SmallCircuit circuit, double highest) {
    this.circuit = circuit;
    this.highest = highest;
    layout = circuit.layout;
    loops = new String[layout.sheets().size()];
    Arrays.setAll(loops, row -> "loop" + (row + 1));
  }

  /** Refuses a stack that SPICE cannot hold. */
  public static void check(Layout layout, double theta, double highest) {
    require(
        theta == 0,
        "A SPICE circuit needs normal incidence, where turn ratios are constant. Set theta to 0.");
    require(
        layout.lumps().isEmpty(),
        "Lumped screens are not written to SPICE. Remove them, and add their elements there.");
    double epsr =
        Math.max(
            layout.front().epsr(),
            layout.back() instanceof Back.Open open ? open.medium().epsr() : 0);
    double onset = Vacuum.frequency(layout.cell().firstHarmonic() / Math.sqrt(epsr));
    require(
        highest < BELOW_ONSET * onset,
        "A SPICE circuit cannot radiate the grating lobes that start at "
            + Words.ghz(onset)
            + ". End the band 0.5 % below that.");
  }

  /** The subcircuit, whose pins are the (0,0) lines at the faces: te1 tm1, and te2 tm2 if open. */
  public static List<String> of(SmallCircuit circuit, double highest) {
    Netlist netlist = new Netlist(circuit, highest);
    boolean open = circuit.layout.back() instanceof Back.Open;
    netlist.cards.text(".subckt stack te1 tm1" + (open ? " te2 tm2" : ""));
    netlist.addElements();
    netlist.addLines();
    for (int row = 0; row < netlist.loops.length; row++) {
      if (!circuit.isAperture(row)) {
        netlist.cards.text(sensor(row) + " " + netlist.loops[row] + " 0 0");
        netlist.cards.sensor("0", "loop" + (row + 1));
      }
    }
    netlist.cards.text(".ends");
    return netlist.cards.lines();
  }

  private static String node(int row) {
    return "screen" + (row + 1);
  }

  private static String sensor(int row) {
    return "Vpatch" + (row + 1);
  }

  /** Puts a part in a patch's loop, with its voltage dropping along the current. */
  private void inLoop(int row, char kind, String... fields) {
    String next = cards.node();
    cards.add(kind, loops[row], next, String.join(" ", fields));
    loops[row] = next;
  }

  private void addElements() {
    cards.text("* The harmonics that are constant elements");
    for (Element element : circuit.elements()) {
      int row = element.screen() - 1;
      int other = element.other() - 1;
      double value = element.value().re();
      if (element.role() == Role.SERIES) {
        inLoop(row, element.symbol(), SpiceCards.number(value));
      } else if (element.role() != Role.MUTUAL) {
        boolean conductance = element.symbol() == 'G';
        cards.add(
            conductance ? 'R' : element.symbol(),
            node(row),
            other < 0 ? "0" : node(other),
            SpiceCards.number(conductance ? 1 / value : value));
      } else if (element.symbol() == 'n') {
        boolean apertureFirst = circuit.isAperture(row);
        transform(node(apertureFirst ? row : other), apertureFirst ? other : row, value);
      } else {
        mutual(row, other, element.symbol(), value);
        mutual(other, row, element.symbol(), value);
      }
    }
  }

  /** A copy of one loop's current flows through the element, and its voltage enters the other. */
  private void mutual(int row, int source, char kind, double value) {
    String copy = cards.node();
    cards.add('F', "0", copy, sensor(source), "1");
    cards.add(kind, copy, "0", SpiceCards.number(value));
    inLoop(row, 'E', copy, "0", "1");
  }

  /** A patch draws its current times a ratio from a node, whose voltage drives its loop. */
  private void transform(String node, int patch, double ratio) {
    cards.add('F', node, "0", sensor(patch), SpiceCards.number(ratio));
    inLoop(patch, 'E', node, "0", SpiceCards.number(-ratio));
  }

  private void addLines() {
    Network network = circuit.network;
    List<Rows> ratios = network.ratios().at(1);
    int[] shells = network.near.shells();
    for (int at = 0; at < 2 * (shells.length - 1); at++) {
      int pol = at % 2;
      int from = network.near.slot(pol, shells[at / 2]);
      int to = network.near.slot(pol, shells[at / 2 + 1]);
      List<double[]> byScreen =
          Arrays.stream(network.kinds)
              .mapToObj(kind -> Arrays.copyOfRange(ratios.get(kind).data(), from, to))
              .toList();
      List<double[]> lines =
          at < 2
              ? List.of(byScreen.stream().mapToDouble(own -> own[0]).toArray())
              : independent(byScreen);
      Vector2 harmonic = network.near.vectors().get(shells[at / 2]);
      for (double[] line : lines) {
        cards.text(
            "* "
                + (pol == LayerLine.TE ? "TE" : "TM")
                + " line of ("
                + network.cell.m(harmonic)
                + ","
                + network.cell.n(harmonic)
                + ")"
                + (at < 2 ? "" : " and its like"));
        addLine(harmonic.length(), pol, line);
      }
    }
  }

  /**
   * Harmonics of equal |G| have identical lines, so they can be merged. Gram–Schmidt on the
   * screens' turn ratios gives the fewest lines that act the same.
   */
  private static List<double[]> independent(List<double[]> byScreen) {
    List<double[]> lines = new ArrayList<>();
    while (true) {
      double[] longest =
          byScreen.stream()
              .max(Comparator.comparingDouble(v -> Products.dot(v, 0, v, 0, v.length)))
              .orElseThrow()
              .clone();
      if (Math.pow(Complexes.normalise(longest), 2) < NEGLIGIBLE) {
        return lines;
      }
      double[] line =
          byScreen.stream()
              .mapToDouble(own -> Products.dot(own, 0, longest, 0, own.length))
              .toArray();
      for (int row = 0; row < line.length; row++) {
        Products.addScaled(byScreen.get(row), -line[row], longest);
      }
      lines.add(line);
    }
  }

  private void addLine(double wavenumber, int pol, double[] ratios) {
    Ladders ladders = new Ladders(cards, wavenumber, pol, circuit.frequency(), highest);
    String pin = pol == LayerLine.TE ? "te" : "tm";
    String node = wavenumber == 0 ? pin + "1" : cards.node();
    if (wavenumber > 0) {
      ladders.halfSpace(node, layout.front());
    }
    List<Chain.Plane> planes = circuit.network.chain.planes();
    for (int gap = 0; gap <= ratios.length; gap++) {
      node = ladders.half(node, planes.get(gap).thick().map(ThickScreen::back));
      for (Slab slab : layout.gaps().get(gap)) {
        String next = cards.node();
        ladders.layer(node, next, slab);
        node = next;
      }
      node = ladders.half(node, planes.get(gap + 1).thick().map(ThickScreen::front));
      if (gap < ratios.length && circuit.isAperture(gap)) {
        String inner = cards.node();
        String sensor = cards.sensor(inner, node);
        cards.add('E', inner, "0", node(gap), "0", SpiceCards.number(ratios[gap]));
        cards.add('F', node(gap), "0", sensor, SpiceCards.number(ratios[gap]));
      } else if (gap < ratios.length) {
        transform(node, gap, ratios[gap]);
      }
    }
    if (layout.back() instanceof Back.Open open && wavenumber > 0) {
      ladders.halfSpace(node, open.medium());
    } else if (layout.back() != Back.Wall.MAGNETIC) {
      cards.sensor(node, layout.back() == Back.Wall.ELECTRIC ? "0" : pin + "2");
    }
  }
}
