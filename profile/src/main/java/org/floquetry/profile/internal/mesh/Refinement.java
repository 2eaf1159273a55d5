package org.floquetry.profile.internal.mesh;

import static org.floquetry.profile.internal.mesh.Vectors.each;
import static org.floquetry.profile.internal.mesh.Vectors.joined;
import static org.floquetry.profile.internal.mesh.Vectors.principal;
import static org.floquetry.profile.internal.mesh.Vectors.scaledTo;
import static org.floquetry.profile.internal.mesh.Vectors.times;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.compute.Products;

/**
 * Profiles that solve an element's own integral equation.
 *
 * <p>Everything but the element's static kernel acts on it as a smooth field: the incident wave,
 * other screens, layers, and retardation. So its current in any stack is a combination of its
 * responses to smooth fields, and of its responses to its own vector potential, which converge on
 * its resonant modes. The principal components of those responses are the profiles.
 *
 * <p>Currents with charge and loops without are kept apart. A profile that was mostly a loop would
 * resonate far too low.
 */
final class Refinement {
  private static final double[] TOLERANCE = {0.06, 0.02, 0.006, 0.003};
  private static final int[] MOST = {24, 44, 70, 96};
  private static final int MOST_SEEDS = 12;

  private final Mesh mesh;
  private final Region region;
  private final Demand demand;
  private final SpanningTree tree;
  private final Charges charges;
  private final Loops loops;
  private final Stimuli stimuli;
  private final double tolerance;
  private final int most;

  /** Candidates, each as long as it is important. Loop states are times the wavenumber. */
  private List<double[]> chargeStates = new ArrayList<>();

  private List<double[]> loopStates = new ArrayList<>();

  Refinement(Mesh mesh, Region region, Demand demand) {
    this.mesh = mesh;
    this.region = region;
    this.demand = demand;
    tree = new SpanningTree(mesh);
    charges = new Charges(Potentials.of(mesh, region), tree);
    loops = new Loops(mesh, tree, charges, demand.skins().get(0));
    stimuli = new Stimuli(mesh, region, demand.distance());
    tolerance = TOLERANCE[demand.level()];
    most = MOST[demand.level()];
  }

  /** The profiles, as flows. The given currents are candidates too. */
  List<double[]> profiles(List<double[]> exported) {
    List<double[]> driven =
        joined(drivenBy(stimuli.uniform(), loops), charges.induced(stimuli.potentials()));
    chargeStates = compact(scaledTo(1, driven));
    loopStates = compact(loopsOf(loops));
    List<double[]> seeds = principal(chargeStates, 0.03, MOST_SEEDS);
    addResonances(seeds, loops);
    for (double skin : demand.skins().subList(1, demand.skins().size())) {
      Loops other = new Loops(mesh, tree, charges, skin);
      addResonances(seeds, other);
      addCurrents(other.carrying(seeds), 1);
      addCurrents(other.of(compact(loopsOf(other))), 1);
    }
    if (demand.distance() < region.size() / 12) {
      addFlattened(seeds);
    }
    if (!region.ties().isEmpty()) {
      List<double[]> circling = loops.of(principal(loopStates, 2 * tolerance, most / 2));
      addFloquetPhase(
          joined(
              loops.carrying(principal(chargeStates, 2 * tolerance, most / 2)),
              times(circling, 1 / demand.wavenumber())));
    }
    exported.forEach(current -> addCurrents(List.of(current), 0.2));
    List<double[]> carriers =
        loops.carrying(Vectors.eachScaledTo(1, principal(chargeStates, tolerance, most)));
    List<double[]> circling =
        loops.of(
            Vectors.eachScaledTo(1 / demand.wavenumber(), principal(loopStates, tolerance, most)));
    return joined(carriers, circling);
  }

  private List<double[]> compact(List<double[]> states) {
    return principal(states, tolerance / 2, 3 * most / 2);
  }

  private List<double[]> loopsOf(Loops inductance) {
    return scaledTo(1, inductance.induced(joined(stimuli.uniform(), stimuli.swirls())));
  }

  /** The charges that fields drive, once loops have cancelled their curl. */
  private List<double[]> drivenBy(List<double[]> reactions, Loops inductance) {
    List<double[]> cancelled = inductance.reactions(inductance.of(inductance.induced(reactions)));
    return charges.induced(each(Vectors.minus(reactions, cancelled), tree::potentials));
  }

  /** A block Krylov iteration on the generalised eigenproblem of the two kernels. */
  private void addResonances(List<double[]> seeds, Loops inductance) {
    List<double[]> states = seeds;
    for (int step = 0; step < 3 && !states.isEmpty(); step++) {
      List<double[]> reactions = inductance.reactions(inductance.carrying(states));
      List<double[]> next =
          times(
              charges.induced(each(reactions, tree::potentials)),
              demand.wavenumber() * demand.wavenumber());
      states = next.stream().anyMatch(state -> Vectors.norm(state) > 8) ? scaledTo(8, next) : next;
      chargeStates = joined(chargeStates, states);
    }
  }

  /** Close to another conductor, charge follows the local potential, as in a plate capacitor. */
  private void addFlattened(List<double[]> seeds) {
    List<double[]> potentials = charges.potentials(charges.of(seeds));
    for (double[] piece : tree.pieces()) {
      for (double[] potential : potentials) {
        double sum = 0;
        double area = 0;
        for (int t = 0; t < piece.length; t++) {
          sum += piece[t] * mesh.areas[t] * potential[t];
          area += piece[t] * mesh.areas[t];
        }
        for (int t = 0; t < piece.length; t++) {
          potential[t] = piece[t] == 0 ? potential[t] : (potential[t] - sum / area) * mesh.areas[t];
        }
      }
    }
    chargeStates = joined(chargeStates, scaledTo(0.5, charges.statesOf(potentials)));
  }

  /**
   * The kernel ties the element to its copies in phase. At oblique incidence they are not, so its
   * facing edges must be free to differ, and a current that runs on must be able to shed charge.
   */
  private void addFloquetPhase(List<double[]> currents) {
    List<Vector2> runs = region.runs();
    for (Vector2 run : runs) {
      List<double[]> shed =
          each(
              currents,
              flows -> {
                double[] along = times(mesh.integrals(flows, 0), run.x() / run.length());
                Products.addScaled(along, run.y() / run.length(), mesh.integrals(flows, 1));
                return along;
              });
      chargeStates = joined(chargeStates, times(charges.statesOf(shed), demand.wavenumber()));
    }
    List<Vector2> free =
        runs.isEmpty()
            ? List.of(new Vector2(1, 0), new Vector2(0, 1))
            : runs.size() == 1
                ? List.of(new Vector2(-runs.get(0).y(), runs.get(0).x()))
                : List.of();
    Vector2 centre = Outlines.centre(region.geometry());
    for (Vector2 direction : free) {
      addCurrents(each(currents, flows -> stimuli.tilted(flows, direction, centre)), 0.5);
    }
  }

  /** Parts currents into charges and loops, with the largest of the parts at a given length. */
  private void addCurrents(List<double[]> currents, double weight) {
    List<double[]> charged = charges.statesOf(each(currents, mesh::charges));
    List<double[]> circling = times(loops.induced(loops.reactions(currents)), demand.wavenumber());
    double longest = joined(charged, circling).stream().mapToDouble(Vectors::norm).max().orElse(0);
    if (longest > 0) {
      chargeStates = joined(chargeStates, times(charged, weight / longest));
      loopStates = joined(loopStates, times(circling, weight / longest));
    }
  }
}
