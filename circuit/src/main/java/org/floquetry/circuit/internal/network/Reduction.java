package org.floquetry.circuit.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.harmonics.FrequencyPanel;
import org.floquetry.circuit.internal.harmonics.Moments;
import org.floquetry.circuit.internal.line.GrooveModes;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.Screen;

/**
 * Model order reduction by proper orthogonal decomposition: each screen is reduced to the few
 * combinations of its profiles that a band needs.
 *
 * <p>The full network is solved at the ends of the band, and then midway between solved frequencies
 * until the new solutions add nothing. The reduced network is still a network of real profiles, so
 * it conserves power, is reciprocal, and finds sharp resonances and Wood anomalies by itself. S is
 * variational, so its error goes as the square of what is dropped.
 */
public final class Reduction {
  private static final int FEWEST_FREQUENCIES = 24;
  private static final int FEWEST_PROFILES = 9;

  /**
   * A network with fewer unknowns in all is solved whole in about 0.1 ms, so it has nothing to
   * gain.
   */
  private static final int FEWEST_UNKNOWNS = 48;

  private static final double LARGEST_NOVELTY = 10;

  private final Network network;
  private final List<Subspace> subspaces;
  private final Pool<PointSolver> solvers;

  private record Interval(double from, double to) {
    double middle() {
      return FrequencyPanel.middle(from, to);
    }
  }

  private Reduction(Network network, Pool<PointSolver> solvers, double middle, double tolerance) {
    this.network = network;
    this.solvers = solvers;
    List<Rows> ratios = network.ratios().at(middle);
    subspaces =
        Parallel.map(
            ratios.size(),
            kind -> {
              Rows own = ratios.get(kind);
              Screen screen = network.examples.get(kind).screen();
              int unknowns = own.count() - (screen == null ? 0 : screen.probes());
              return new Subspace(energy(kind, own, middle), unknowns, tolerance);
            });
  }

  /**
   * A basis for each kind, or none where reducing would not pay.
   *
   * @param quick the same network, or one with its {@link SmoothLines}
   */
  public static List<Rows> bases(
      Network network, Network quick, double[] frequencies, double tolerance) {
    int largest = IntStream.range(0, network.rows()).map(network::size).max().orElse(0);
    if (frequencies.length < FEWEST_FREQUENCIES
        || largest < FEWEST_PROFILES
        || IntStream.range(0, network.rows()).map(network::size).sum() < FEWEST_UNKNOWNS) {
      return List.of();
    }
    Interval band = new Interval(frequencies[0], frequencies[frequencies.length - 1]);
    Reduction reduction =
        new Reduction(network, Solvers.of(quick, band.to), band.middle(), tolerance);
    double middle = band.middle();
    List<Interval> open = List.of(new Interval(band.from, middle), new Interval(middle, band.to));
    reduction.learn(
        List.of(band.from, middle, band.to, open.get(0).middle(), open.get(1).middle()), false);
    double[] novelty = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    int solved = 5;
    while (true) {
      List<Interval> halves = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        if (novelty[i] > LARGEST_NOVELTY) {
          halves.add(new Interval(open.get(i).from, open.get(i).middle()));
          halves.add(new Interval(open.get(i).middle(), open.get(i).to));
        }
      }
      solved += halves.size();
      if (halves.isEmpty()) {
        return Parallel.map(reduction.subspaces, Subspace::basis);
      }
      if (solved > frequencies.length) {
        return List.of();
      }
      open = halves;
      novelty = reduction.learn(open.stream().map(Interval::middle).toList(), true);
    }
  }

  /** A network on fewer profiles, with one basis for each kind. With none, it is the same. */
  public static Network onto(Network full, List<Rows> bases) {
    if (bases.isEmpty()) {
      return full;
    }
    List<Rows> byRow = byRow(full, bases);
    Optional<GrooveModes> groove =
        full.groove.map(modes -> modes.projected(byRow.get(byRow.size() - 1)));
    return new Network(
        full.cell,
        full.chain,
        full.wave,
        full.near,
        full.summed().projected(byRow),
        groove,
        bases,
        full.table.map(spectra -> spectra.projected(bases)),
        full.parts.projected(byRow));
  }

  /** The basis of each row, given that of each kind. */
  public static List<Rows> byRow(Network network, List<Rows> bases) {
    return Arrays.stream(network.kinds).mapToObj(bases::get).toList();
  }

  /** The profiles of a reduced network, followed by the probes of the full one. */
  public static Network withProbes(Network full, Network reduced) {
    if (reduced.bases.isEmpty()) {
      return full;
    }
    List<Rows> bases = new ArrayList<>();
    for (int kind = 0; kind < reduced.bases.size(); kind++) {
      Rows own = reduced.bases.get(kind);
      Screen screen = full.examples.get(kind).screen();
      int probes = screen == null ? 0 : screen.probes();
      double[] data = Arrays.copyOf(own.data(), (own.count() + probes) * own.stride());
      for (int fromEnd = 0; fromEnd < probes; fromEnd++) {
        data[data.length - 1 - fromEnd * (own.stride() + 1)] = 1;
      }
      bases.add(new Rows(data, own.count() + probes, own.stride()));
    }
    return onto(full, bases).endingInProbes();
  }

  /** One profile for each kind, and the incident polarisation that they answer to. */
  public record Dominant(Polarisation polarisation, List<Rows> bases) {}

  /** The strongest component of each kind at one frequency, for a wave from the front. */
  public static Dominant dominant(
      Network network, double frequency, Optional<Polarisation> wanted) {
    Pool<PointSolver> solvers = new Pool<>(() -> new PointSolver(network));
    List<Subspace> subspaces = new Reduction(network, solvers, frequency, 1e-3).subspaces;
    List<ZMatrixRMaj[]> sets = solvers.use(solver -> solver.amplitudes(frequency));
    double[] excited = new double[2];
    for (int at = 0; at < 2 * network.rows(); at++) {
      double[][] samples =
          subspaces.get(network.kinds[at / 2]).samples(List.of(sets.get(0)[at / 2]));
      excited[at % 2] += Subspace.energy(samples, at % 2 * 2, at % 2 * 2 + 2);
    }
    Polarisation polarisation =
        wanted.orElse(
            excited[LayerLine.TM] > 1.01 * excited[LayerLine.TE]
                ? Polarisation.TM
                : Polarisation.TE);
    int first = polarisation == Polarisation.TE ? 0 : 2;
    for (ZMatrixRMaj[] set : sets) {
      for (int row = 0; row < set.length; row++) {
        Subspace subspace = subspaces.get(network.kinds[row]);
        subspace.add(Arrays.copyOfRange(subspace.samples(List.of(set[row])), first, first + 2));
      }
    }
    return new Dominant(
        polarisation,
        subspaces.stream()
            .map(Subspace::basis)
            .map(all -> Rows.of(all.toList().subList(0, 1), all.stride()))
            .toList());
  }

  /** Adds the solutions at some frequencies, and returns how new each was if that is wanted. */
  private double[] learn(List<Double> frequencies, boolean withNovelty) {
    List<List<ZMatrixRMaj[]>> solutions =
        Parallel.map(frequencies, f -> solvers.use(solver -> solver.amplitudes(f)));
    double[] novelty = new double[frequencies.size()];
    for (double[] own :
        Parallel.map(subspaces.size(), kind -> learn(kind, solutions, withNovelty))) {
      for (int f = 0; f < novelty.length; f++) {
        novelty[f] = Math.max(novelty[f], own[f]);
      }
    }
    return novelty;
  }

  private double[] learn(int kind, List<List<ZMatrixRMaj[]>> solutions, boolean withNovelty) {
    Subspace subspace = subspaces.get(kind);
    List<ZMatrixRMaj> own = new ArrayList<>();
    for (List<ZMatrixRMaj[]> sets : solutions) {
      for (ZMatrixRMaj[] set : sets) {
        for (int row = 0; row < set.length; row++) {
          if (network.kinds[row] == kind) {
            own.add(set[row]);
          }
        }
      }
    }
    double[][] samples = subspace.samples(own);
    double[] each = withNovelty ? subspace.novelty(samples) : new double[0];
    subspace.add(samples);
    double[] novelty = new double[solutions.size()];
    for (int s = 0; s < each.length; s++) {
      int f = s / (each.length / novelty.length);
      novelty[f] = Math.max(novelty[f], each[s]);
    }
    return novelty;
  }

  /** The lower half of the electric plus the magnetic energy of a kind's profiles in free space. */
  private double[][] energy(int kind, Rows ratios, double frequency) {
    double[][] bySlot = Products.transposed(ratios).toArrays();
    Screen screen = network.examples.get(kind).screen();
    if (screen == null) {
      return Dense.gram(bySlot);
    }
    double k0 = Vacuum.wavenumber(frequency);
    for (int line = 0; 2 * line < bySlot.length; line++) {
      double k = Math.max(k0, network.near.vectors().get(line % network.near.size()).length());
      double scale = Moments.scale(screen, line / network.near.size(), k / k0);
      Dense.scale(bySlot[2 * line], scale);
      Dense.scale(bySlot[2 * line + 1], scale);
    }
    double[] far = new double[ratios.count() * ratios.count()];
    network.sums().addEnergy(network.chain.planes().indexOf(network.examples.get(kind)), k0, far);
    double[][] energy = new Rows(far, ratios.count(), ratios.count()).toArrays();
    Dense.addLowerGram(energy, bySlot);
    return energy;
  }
}
