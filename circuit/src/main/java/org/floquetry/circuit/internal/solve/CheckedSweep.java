package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.harmonics.SlowWaves;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.Reduction;
import org.floquetry.circuit.internal.network.SmoothLines;
import org.floquetry.circuit.internal.network.Stretches;
import org.floquetry.circuit.internal.screen.ProfileChooser;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;

/**
 * A stack solved over a sweep, with profiles added until their error is within a {@link Tolerance}.
 *
 * <p>Each round solves the whole sweep, and is checked across the band and at every resonance that
 * the sweep shows. The check could not see a resonance that the profiles lack altogether, so each
 * piece starts with all its natural modes up to well above the band.
 */
public final class CheckedSweep {
  /**
   * Each round gains a factor of 3 to 30, and crowded screens across a thin film need about six.
   */
  private static final int MOST_ROUNDS = 12;

  /**
   * The checks that are spread evenly over the sweep, and the most that are added at resonances.
   */
  private static final int EVEN_CHECKS = 5;

  private static final int MOST_RESONANCES = 40;

  /** By level, the share of a solution's amplitude that {@link Reduction} may drop. */
  private static final double[] DROPPED = {2e-3, 1e-3, 2e-4, 1e-4};

  /**
   * If no new profile would help a check that warns, its residual is what the reduction dropped, as
   * at a sharp resonance of a supercell. The sweep is then solved again with this share of it
   * dropped.
   */
  private static final double STRICTER = 0.03;

  /**
   * The |k| times the size of a piece from which its first profiles leave anything out. A conductor
   * at a distance z softens the kernel there by 1 − exp(−2 k z).
   */
  private static final double SMOOTHEST_ERROR = 12;

  public final ProfileChooser chooser;
  public final List<Screen> screens;

  /** The network that gave the points. It may hold only some of the near harmonics. */
  private final Network reduced;

  public final List<Point> points;
  public final Network full;
  final Stretches stretches;
  private final ProfileCheck.Networks networks;
  private final List<ProfileCheck> checks;
  public final Job job;

  /** What is to be solved, and how well. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Job(
      Layout layout,
      Wave wave,
      NearHarmonics near,
      double[] frequencies,
      int level,
      Tolerance tolerance,
      int evenChecks) {
    /** A job at a level of accuracy from 0 to 3. */
    public Job(Layout layout, Wave wave, NearHarmonics near, double[] frequencies, int level) {
      this(layout, wave, near, frequencies, level, Tolerance.of(level), EVEN_CHECKS);
    }

    public static Job of(Layout layout, double[] frequencies, Incidence incidence, int level) {
      return of(layout, frequencies, Wave.of(incidence, layout.front()), level);
    }

    ProfileChooser chooser() {
      return new ProfileChooser(layout, frequencies[0], frequencies[frequencies.length - 1], level);
    }

    static Job of(Layout layout, double[] frequencies, Wave wave, int level) {
      double highest = frequencies[frequencies.length - 1];
      layout.checkBand(frequencies);
      layout.blocks().forEach(block -> block.data().check(wave, frequencies));
      NearHarmonics near = NearHarmonics.of(layout, wave, highest, 0);
      if (SlowWaves.arePossible(layout)) {
        ProfileChooser chooser = new ProfileChooser(layout, frequencies[0], highest, level);
        Chain chain =
            Chain.of(layout, chooser.prepare(chooser.firstBases(), near.farStart()), wave, false);
        near = SlowWaves.near(layout, chain, near, wave, frequencies);
      }
      return new Job(layout, wave, near, frequencies, level);
    }
  }

  /** Solves a job. */
  public static CheckedSweep of(Job job, DoubleConsumer progress) {
    ProfileChooser chooser = job.chooser();
    return from(job, chooser, chooser.firstBases(), progress);
  }

  /** Solves a job with some profiles, if they pass its check. It leaves the chooser as it is. */
  static Optional<CheckedSweep> ifEnough(
      Job job, ProfileChooser chooser, List<Basis> bases, DoubleConsumer progress) {
    return Optional.of(new CheckedSweep(job, chooser, bases, 1, progress))
        .filter(sweep -> sweep.failed().isEmpty());
  }

  /** Solves a job, starting from some profiles. */
  static CheckedSweep from(
      Job job, ProfileChooser chooser, List<Basis> first, DoubleConsumer progress) {
    List<Basis> bases = first;
    for (int round = 0; ; round++) {
      // The number of rounds is not known, so each takes a share of what is left.
      double left = 0.8 * Math.pow(0.6, round);
      CheckedSweep sweep =
          new CheckedSweep(
              job, chooser, bases, 1, done -> progress.accept(1 - left * (1 - 0.4 * done)));
      List<Basis> next =
          sweep.failed().isEmpty() || round == MOST_ROUNDS ? bases : sweep.nextBases(bases, round);
      if (next.stream().map(Basis::key).toList().equals(bases.stream().map(Basis::key).toList())) {
        boolean dropsTooMuch = !sweep.reduced.bases.isEmpty() && !sweep.doubtful().isEmpty();
        CheckedSweep last =
            dropsTooMuch ? new CheckedSweep(job, chooser, bases, STRICTER, done -> {}) : sweep;
        progress.accept(1);
        return last;
      }
      bases = next;
    }
  }

  private CheckedSweep(
      Job job,
      ProfileChooser chooser,
      List<Basis> bases,
      double dropping,
      DoubleConsumer progress) {
    this.job = job;
    this.chooser = chooser;
    screens = chooser.prepare(bases, job.near.farStart());
    full =
        Network.of(
            job.layout,
            Chain.of(job.layout, screens, job.wave, job.layout.parts().vias().isEmpty()),
            job.near,
            job.wave,
            job.frequencies);
    progress.accept(0.4);
    double[] softening = softening();
    // What is dropped is measured in free space, where fields that cancel across a film seem large.
    double dropped = dropping * DROPPED[job.level] * Arrays.stream(softening).min().orElse(1);
    double highest = job.frequencies[job.frequencies.length - 1];
    Network quick = SmoothLines.overBand(full, job.frequencies);
    reduced = Reduction.onto(quick, Reduction.bases(full, quick, job.frequencies, dropped));
    stretches = new Stretches(reduced, job.frequencies);
    Network probed = isMeshed() ? Reduction.withProbes(quick, reduced) : reduced;
    networks =
        new ProfileCheck.Networks(
            full,
            stretches,
            probed,
            softening,
            new Detuning(full, reduced),
            isMeshed() ? Optional.of(stretches.solversOf(probed)) : Optional.empty(),
            ProfileCheck.ofLowerDegrees(quick, highest));
    points = points(done -> progress.accept(0.6 + 0.4 * done));
    boolean fixed =
        bases.stream().allMatch(basis -> basis.adaptation() instanceof Adaptation.Fixed);
    checks = fixed ? List.of() : checks();
  }

  /** The network with the profiles that gave the points, and with all near harmonics. */
  public Network network() {
    return reduced.summed() instanceof SmoothLines ? Reduction.onto(full, reduced.bases) : reduced;
  }

  private boolean isMeshed() {
    return screens.stream().anyMatch(screen -> screen.split().isPresent());
  }

  /** Resonances that overlap do most harm between their peaks, so those places are checked too. */
  private List<ProfileCheck> checks() {
    Map<Integer, ProfileCheck> byPoint = new TreeMap<>();
    addChecks(checked(), byPoint);
    if (byPoint.values().stream().anyMatch(check -> job.tolerance.feels(check.detuning))) {

      List<Double> detunings =
          Parallel.map(
              points,
              point ->
                  networks
                      .detuning()
                      .of(
                          stretches.near(
                              point.frequency(),
                              solver -> Amplitudes.of(solver, point.frequency()))));
      addChecks(
          peaks(detunings::get)
              .filter(i -> job.tolerance.feels(detunings.get(i)) && !byPoint.containsKey(i)),
          byPoint);
    }
    return List.copyOf(byPoint.values());
  }

  private void addChecks(IntStream indices, Map<Integer, ProfileCheck> byPoint) {
    List<Integer> wanted = indices.boxed().toList();
    List<ProfileCheck> made =
        Parallel.map(wanted, i -> ProfileCheck.of(networks, points.get(i), job.tolerance));
    IntStream.range(0, made.size()).forEach(n -> byPoint.put(wanted.get(n), made.get(n)));
  }

  private List<Point> points(DoubleConsumer progress) {
    double[] frequencies = job.frequencies;
    AtomicInteger done = new AtomicInteger();
    return Parallel.map(
        frequencies.length,
        i -> {
          progress.accept((double) done.incrementAndGet() / frequencies.length);
          return stretches.near(frequencies[i], solver -> solver.solve(frequencies[i]));
        });
  }

  private double[] softening() {
    double[] softening = new double[full.rows()];
    Arrays.fill(softening, 1);
    for (int row = 0, index = 0; row < softening.length; row++) {
      Screen screen = full.chain.planes().get(row + 1).screen();
      if (screen != null && screen.split().isPresent()) {
        double image = chooser.nearestImage(index) / screen.key().unshifted().largestScale();
        double shielded = -Math.expm1(-SMOOTHEST_ERROR * image / screen.mesh().size());
        // A conductor makes an opening stiffer, but a like opening may take half its field.
        softening[row] = screen.sheet().aperture() ? Math.max(0.5, shielded) : shielded;
      }
      index += screen == null ? 0 : 1;
    }
    return softening;
  }

  /** Points spread over the sweep, and those where S changes fastest, which are its resonances. */
  private IntStream checked() {
    int last = points.size() - 1;
    double[] speeds = new double[last + 3];
    for (int i = 0; i < last; i++) {
      double speed = slopeAfter(i);
      speeds[i + 1] += speed;
      speeds[i + 2] += speed;
    }
    IntStream even =
        IntStream.range(0, job.evenChecks).map(n -> (int) ((long) n * last / (job.evenChecks - 1)));
    return IntStream.concat(even, peaks(i -> speeds[i + 1])).distinct();
  }

  /** The points at which a function has its highest local maxima. */
  private IntStream peaks(IntToDoubleFunction height) {
    return IntStream.range(1, points.size() - 1)
        .filter(
            i ->
                height.applyAsDouble(i)
                    > (1 + 1e-9)
                        * Math.max(height.applyAsDouble(i - 1), height.applyAsDouble(i + 1)))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -height.applyAsDouble(i)))
        .limit(MOST_RESONANCES)
        .mapToInt(i -> i);
  }

  /** The estimate scatters by a factor of two, and the tolerance is a third of what is promised. */
  private List<ProfileCheck> doubtful() {
    return checks.stream().filter(check -> check.excess > 2).toList();
  }

  private List<ProfileCheck> failed() {
    return checks.stream().filter(check -> check.excess > 1).toList();
  }

  private List<Basis> nextBases(List<Basis> bases, int round) {
    Map<String, Basis> richer = Enrichment.of(networks, checks, round);
    boolean raise = failed().stream().anyMatch(check -> check.ofClosedForms > 0.5);
    return chooser.nextBases(
        bases,
        bases.stream().map(basis -> Optional.ofNullable(richer.get(basis.key()))).toList(),
        raise);
  }

  /** The estimated error in S, unless all profiles are as the user chose them. */
  OptionalDouble error() {
    return checks.stream().mapToDouble(check -> check.error + unchecked(check)).max();
  }

  private double unchecked(ProfileCheck check) {
    return Tolerance.unchecked(
        job.level, isMeshed(), !full.parts.loads().isEmpty(), check.detuning);
  }

  /** A warning, if the error of the meshes may break the promise of this accuracy. */
  private Optional<String> overlap() {
    return checks.stream()
        .max(Comparator.comparingDouble(check -> check.detuning))
        .filter(check -> unchecked(check) > Tolerance.promised(job.level))
        .map(
            check ->
                "Sharp resonances overlap near "
                    + Words.ghz(check.frequency)
                    + ". The mesh may move one against another enough to change S there by "
                    + Words.roughly(unchecked(check))
                    + ", and so will the tolerances of etching. Compare with "
                    + (job.level < 2 ? "a higher 'accuracy'." : "a full-wave solver."));
  }

  /** A warning for each screen that a limit left short of profiles, and for unresolved waves. */
  public List<String> doubts() {
    Map<String, List<ProfileCheck>> byScreen = new LinkedHashMap<>();
    for (ProfileCheck check : doubtful()) {
      culprits(check)
          .forEach(
              screen ->
                  byScreen
                      .computeIfAbsent(screen.sheet().name(), name -> new ArrayList<>())
                      .add(check));
    }
    List<String> doubts = new ArrayList<>(overlap().stream().toList());
    if (SlowWaves.arePossible(job.layout)) {
      SlowWaves.doubt(full.chain, job.near, job.frequencies).ifPresent(doubts::add);
    }
    byScreen.forEach(
        (name, own) -> {
          double from = own.get(0).frequency;
          double to = own.get(own.size() - 1).frequency;
          doubts.add(
              name
                  + ": Its profiles reached their limit before they converged. "
                  + (from == to
                      ? "Near " + Words.ghz(from)
                      : "From " + Words.ghz(from) + " to " + Words.ghz(to))
                  + ", S may be off by "
                  + Words.roughly(
                      own.stream().mapToDouble(check -> check.error).max().orElseThrow())
                  + ". Solve a narrower band, simplify the screen, or check with a full-wave"
                  + " solver.");
        });
    return doubts;
  }

  /** The screens with the largest shares of a check's error. */
  private List<Screen> culprits(ProfileCheck check) {
    double largest =
        Math.max(
            check.ofClosedForms,
            check.meshErrors.stream().mapToDouble(ProfileCheck.MeshError::worst).max().orElse(0));
    Stream<Screen> meshed =
        check.meshErrors.stream()
            .filter(error -> error.worst() > largest / 3)
            .map(
                error -> Objects.requireNonNull(full.chain.planes().get(error.row() + 1).screen()));
    Stream<Screen> closed =
        screens.stream()
            .filter(
                screen ->
                    check.ofClosedForms > largest / 3
                        && screen.basis().adaptation() instanceof Adaptation.Nested);
    return Stream.concat(meshed, closed).distinct().toList();
  }

  /** The largest change of S for each unit of ln f at a point, from the points beside it. */
  double slope(int index) {
    double largest = 0;
    for (int i = Math.max(1, index); i <= Math.min(index + 1, points.size() - 1); i++) {
      largest = Math.max(largest, slopeAfter(i - 1));
    }
    return largest;
  }

  /** The change of S for each unit of ln f, from one point to the next. */
  private double slopeAfter(int index) {
    return points.get(index).distance(points.get(index + 1))
        / Math.log(job.frequencies[index + 1] / job.frequencies[index]);
  }
}
