package org.floquetry.circuit.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Itemised;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * What the currents on vias add to the power that some items absorb. Outside its own layers a via
 * acts as shunt sources on their faces, so the items must be others. Immutable.
 *
 * <p>A via's current goes on in the plane of a patch, and the equations only make the work on all
 * of it vanish. So some power passes between its two parts, which is taken out of the patch's
 * share.
 */
public final class ViaLoss {
  private final ViaSums vias;
  private final Itemised itemised;
  private final List<Itemised.Item> items;

  /** For each plane of the vias' chain that holds sources, that plane in the itemised chain. */
  private final Map<Integer, Integer> planes = new TreeMap<>();

  /** By panel, node and item: k0 times the far harmonics' form. Its rows are not used. */
  private final List<List<List<ViaBlocks>>> far;

  /** Sums the far harmonics for these items. */
  public ViaLoss(Layout layout, ViaSums vias, Itemised itemised, List<Itemised.Item> items) {
    this.vias = vias;
    this.itemised = itemised;
    this.items = items;
    for (ViaFunctions.Barrel barrel : vias.functions.barrels) {
      Itemised.Item layer = itemised.layer(layout, barrel.via().gap(), barrel.via().layer());
      planes.put(barrel.plane(), layer.front());
      planes.put(barrel.plane() + 1, layer.back().orElseThrow());
    }
    planes.put(0, 0);
    int[] screens = itemised.screenPlanes();
    IntStream.range(0, screens.length)
        .forEach(s -> planes.put(vias.functions.screenPlanes[s], screens[s]));
    far =
        vias.band.nodes().stream()
            .map(nodes -> Parallel.map(nodes.size(), n -> farAt(layout.cell(), nodes.node(n))))
            .toList();
  }

  private List<ViaBlocks> farAt(Cell cell, double frequency) {
    int[] sizes = vias.functions.screens.stream().mapToInt(Screen::size).toArray();
    List<ViaBlocks> forms =
        items.stream().map(item -> ViaBlocks.zeros(sizes, vias.count())).toList();
    ViaLines lines = vias.lines();
    lines.tune(frequency);
    Line line = new Line(itemised.chain(), false);
    line.tune(frequency);
    Vector2 transverse = vias.wave.transverse(frequency);
    double k0 = Vacuum.wavenumber(frequency);
    vias.forFarHarmonics(
        cell,
        false,
        (harmonic, weight) -> {
          lines.solve(harmonic);
          line.solve(harmonic.plus(transverse).length(), false);
          for (int at = 0; at < 2 * items.size(); at++) {
            add(forms.get(at / 2), items.get(at / 2), lines, line, at % 2, k0, weight);
          }
        });
    return forms;
  }

  private void add(
      ViaBlocks form,
      Itemised.Item item,
      ViaLines lines,
      Line line,
      int pol,
      double k0,
      double weight) {
    OptionalInt patch = patch(item);
    for (Map.Entry<Integer, Integer> plane : planes.entrySet()) {
      double[] felt = new double[2 * vias.count()];
      planes.forEach(
          (from, there) ->
              Complexes.addScaled(
                  felt,
                  item.absorbed(line, pol, plane.getValue(), there).times(k0),
                  lines.sources(pol, from)));
      double[] own = lines.sources(pol, plane.getKey());
      addCorner(form, own, weight, felt);
      if (patch.isPresent()) {
        Phasor hybrid = lines.hybrid(pol, patch.getAsInt(), plane.getKey()).times(k0);
        double[] onPatch = lines.sources(pol, patch.getAsInt());
        double[] made = new double[felt.length];
        Complexes.addScaled(made, hybrid, own);
        addCorner(form, onPatch, weight, made);
        Complexes.addScaled(felt, hybrid.conjugate().times(0.5), onPatch);
      }
      int screen = Arrays.binarySearch(vias.functions.screenPlanes, plane.getKey());
      if (screen >= 0 && lines.window() > 0) {
        double[] runs = lines.ratios(screen);
        int size = runs.length / 4;
        double[] tests = new double[2 * size];
        Arrays.setAll(
            tests, at -> (at % 2 == 0 ? 1 : -1) * runs[(2 * pol + at % 2) * size + at / 2]);
        for (int v = 0; v < vias.count(); v++) {
          Phasor factor = new Phasor(felt[2 * v], felt[2 * v + 1]).times(lines.window());
          Complexes.addScaled(form.columns()[screen][v], factor, tests);
        }
      }
    }
  }

  private static void addCorner(ViaBlocks form, double[] tests, double weight, double[] made) {
    for (int v = 0; 2 * v < tests.length; v++) {
      Complexes.addScaled(
          form.corner()[v], new Phasor(tests[2 * v], -tests[2 * v + 1]).times(weight), made);
    }
  }

  /** The plane of an item in the vias' chain, if it is a screen. */
  private OptionalInt patch(Itemised.Item item) {
    int screen = Arrays.binarySearch(itemised.screenPlanes(), item.front() + 1);
    return screen < 0 ? OptionalInt.empty() : OptionalInt.of(vias.functions.screenPlanes[screen]);
  }

  /** The work of one near line on the vias' currents in an item's plane, given all its sources. */
  public double work(
      int item, ViaLines solved, int pol, double[] currents, Map<Integer, Phasor> sources) {
    OptionalInt patch = patch(items.get(item));
    if (patch.isEmpty()) {
      return 0;
    }
    Phasor field =
        planes.entrySet().stream()
            .map(
                plane ->
                    solved
                        .hybrid(pol, patch.getAsInt(), plane.getKey())
                        .times(sources.getOrDefault(plane.getValue(), new Phasor(0, 0))))
            .reduce(Phasor::plus)
            .orElseThrow();
    return Complexes.product(solved.sources(pol, patch.getAsInt()), 0, currents)
        .conjugate()
        .times(field)
        .re();
  }

  /**
   * What the far harmonics add to one item's form.
   *
   * @param amplitudes those of all profiles of each screen, and last those of the vias
   */
  public double ofFar(int item, double frequency, List<double[]> amplitudes) {
    int panel = vias.band.panel(frequency);
    double[] weights = new double[far.get(panel).size()];
    vias.band.nodes().get(panel).weights(frequency, weights);
    double[] currents = amplitudes.get(amplitudes.size() - 1);
    double sum = 0;
    for (int n = 0; n < weights.length; n++) {
      ViaBlocks form = far.get(panel).get(n).get(item);
      for (int v = 0; v < vias.count(); v++) {

        Phasor reaction = Complexes.product(form.corner()[v], 0, currents).conjugate();
        for (int s = 0; s < form.columns().length; s++) {
          reaction =
              reaction.plus(Complexes.inner(amplitudes.get(s), form.columns()[s][v]).times(2));
        }
        sum += weights[n] * reaction.times(new Phasor(currents[2 * v], currents[2 * v + 1])).re();
      }
    }
    return sum / Vacuum.wavenumber(frequency);
  }

  /** Adds the sources of some currents to those on the planes of the itemised chain. */
  public void addSources(
      ViaLines solved, int pol, double[] currents, Map<Integer, Phasor> sources) {
    planes.forEach(
        (plane, there) ->
            sources.merge(
                there, Complexes.product(solved.sources(pol, plane), 0, currents), Phasor::plus));
  }
}
