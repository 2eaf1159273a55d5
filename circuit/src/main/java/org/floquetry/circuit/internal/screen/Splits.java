package org.floquetry.circuit.internal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.space.ShortRangeKernel;

/**
 * Chooses the {@link Split} of each meshed screen. Screens that are joined in space get the same
 * split and the same runs, since across a thin film their own fields and their mutual one nearly
 * cancel, and so must their errors.
 */
public final class Splits {
  /**
   * The |k| at which the spectral part ends, times the root of the cell's area. It gives 250
   * harmonics, which take about as long as the couplings in space do at oblique incidence.
   */
  private static final double SPECTRAL_END = 56;

  /**
   * The same times the size of a piece of 1000 triangles. It keeps a large cell's couplings sparse.
   */
  private static final double END_BY_PIECE = 19;

  /**
   * The end is raised until about this many pairs of triangles lie within range: 400 MB of them.
   */
  private static final double MOST_COUPLINGS = 3e7;

  /** Up to this many elements are summed as far as each would be in a cell of its own. */
  private static final int AS_IF_ALONE = 16;

  /** That may raise the harmonics to this many for each piece. */
  private static final double HARMONICS_PER_PIECE = 1500;

  /**
   * The end is at least this multiple of where far harmonics start, so the lines beyond are static.
   */
  private static final double STATIC = 3;

  /**
   * A film under this share of the root of the cell's area is crossed in space, not in the
   * spectrum.
   */
  private static final double THIN_FILM = 0.0427;

  /** Three kernels follow a line's departure from 1/k beyond the end to 0.01 % on average. */
  private static final int FEWEST_KERNELS = 3;

  /** Where the end is this multiple of that start, two kernels follow it to 0.04 %. */
  private static final double NEARLY_STATIC = 3.5;

  /** The shortest kernel is then under 1e-5 of the period, which no mesh resolves. */
  private static final int MOST_KERNELS = 15;

  /**
   * The lines of a lossy aperture never settle to 1/k, so its kernels reach down to the cells at
   * its rim. Those are about this share of its narrowest feature.
   */
  private static final double RIM = 0.004;

  private final Layout layout;
  private final List<Basis> bases;
  private final double farStart;
  private final DisjointSets groups;

  /** For each screen, the range that it wants on its own, in the cell's frame. */
  private final double[] ranges;

  Splits(Layout layout, List<Basis> bases, double farStart) {
    this.layout = layout;
    this.farStart = farStart;
    this.bases = bases;
    ranges = new double[bases.size()];
    groups = new DisjointSets(bases.size());
    for (int i = 0; i < ranges.length; i++) {
      if (bases.get(i).adaptation() instanceof Adaptation.Meshed mesh) {
        double end = Math.max(STATIC * farStart, end(mesh, i));
        // Steps in the shape's own frame let a scaled screen keep its couplings.
        ranges[i] = scale(i) * ownRange(end, i);
      }
    }
    for (int i = 0; i < ranges.length; i++) {
      for (int j : acrossThinFilms(layout, i)) {
        if (ranges[i] > 0 && ranges[j] > 0) {
          groups.join(i, j);
        }
      }
    }
  }

  private double ownRange(double end, int screen) {
    return ShortRangeKernel.SETTLED / Wavenumbers.roundUp(0.9 * end * scale(screen), 3);
  }

  private double scale(int screen) {
    return layout.sheets().get(screen).element().placement().largestScale();
  }

  private double end(Adaptation.Meshed mesh, int screen) {
    int triangles =
        mesh.pieces().stream()
            .mapToInt(piece -> piece.currents().triangles().size())
            .max()
            .orElseThrow();
    double area = layout.sheets().get(screen).cell().area();
    double sparse =
        END_BY_PIECE * Math.pow(triangles / 1000.0, 0.25) / (mesh.size() * scale(screen));
    double affordable = Math.sqrt(4 * Math.PI * HARMONICS_PER_PIECE * mesh.pieces().size() / area);
    double all =
        mesh.pieces().stream().mapToInt(piece -> piece.currents().triangles().size()).sum();
    // Half of all pairs of triangles within the range are coupled.
    double crowded =
        ShortRangeKernel.SETTLED * all * Math.sqrt(Math.PI / (2 * area * MOST_COUPLINGS));
    int elements = Math.min(AS_IF_ALONE, layout.sheets().get(screen).element().source().elements());
    return Math.max(
        SPECTRAL_END / Math.sqrt(area / elements), Math.min(Math.max(sparse, crowded), affordable));
  }

  /** Whether two screens couple across a film in space, if both are meshed. */
  public static boolean isThinFilm(ScreenSpec one, ScreenSpec other, double distance) {
    return one.cell().equals(other.cell()) && distance < thinFilm(one.cell());
  }

  private static double thinFilm(Cell cell) {
    return THIN_FILM * Math.sqrt(cell.area());
  }

  /** The screens that lie across such a film from one. */
  static List<Integer> acrossThinFilms(Layout layout, int screen) {
    Cell cell = layout.sheets().get(screen).cell();
    return layout.screensWithin(screen, thinFilm(cell)).stream()
        .filter(other -> layout.sheets().get(other).cell().equals(cell))
        .toList();
  }

  private int[] group(int screen) {
    return IntStream.range(0, ranges.length)
        .filter(i -> groups.find(i) == groups.find(screen))
        .toArray();
  }

  /** The split of a screen, if it is meshed. */
  Optional<Split> of(int screen) {
    if (ranges[screen] == 0) {
      return Optional.empty();
    }
    int[] group = group(screen);
    double range = Arrays.stream(group).mapToDouble(i -> ranges[i]).min().orElseThrow();
    double finest = Arrays.stream(group).mapToDouble(this::finest).min().orElseThrow();
    // A line that varies as exp(−k z) needs kernels down to a range of about z / 1.5.
    double octaves = Math.ceil(Math.log(1.5 * range / finest) / Math.log(2));
    int fewest =
        ShortRangeKernel.SETTLED / range > NEARLY_STATIC * farStart
            ? FEWEST_KERNELS - 1
            : FEWEST_KERNELS;
    int kernels = (int) Math.max(fewest, Math.min(MOST_KERNELS, 1 + octaves));
    return Optional.of(new Split((float) (range / scale(screen)), kernels));
  }

  /** The shortest length z in any factor exp(−k z) of a screen's lines. */
  private double finest(int screen) {
    double finest =
        layout
            .sheets()
            .get(screen)
            .metal()
            .map(metal -> metal.thickness() / 4)
            .orElse(Double.POSITIVE_INFINITY);
    if (layout.sheets().get(screen).leaks()) {
      finest = Math.min(finest, RIM * bases.get(screen).narrowest() * scale(screen));
    }
    List<Slab> ahead = layout.gaps().get(screen);
    List<Slab> behind = layout.gaps().get(screen + 1);
    finest =
        ahead.isEmpty()
            ? finest
            : Math.min(finest, 2 * Slab.depthOf(ahead.subList(ahead.size() - 1, ahead.size())));
    finest = behind.isEmpty() ? finest : Math.min(finest, 2 * Slab.depthOf(behind.subList(0, 1)));
    for (int other : acrossThinFilms(layout, screen)) {
      // Between a patch and an aperture the kernels must also fit a line that does not fall as 1/k.
      boolean alike =
          layout.sheets().get(screen).aperture() == layout.sheets().get(other).aperture();
      finest = Math.min(finest, layout.distance(screen, other) / (alike ? 1 : 2));
    }
    return finest;
  }

  /** The directions, in a screen's own frame, along which its profiles are envelopes. */
  List<Vector2> runs(int screen) {
    List<Vector2> runs = new ArrayList<>(bases.get(screen).runs());
    Placement own = layout.sheets().get(screen).element().placement();
    for (int other : group(screen)) {
      for (Vector2 theirs : bases.get(other).runs()) {
        Vector2 run =
            own.inOwnFrame(layout.sheets().get(other).element().placement().direction(theirs));
        if (runs.isEmpty()
            || (runs.size() == 1
                && Math.abs(run.cross(runs.get(0))) > 1e-6 * run.length() * runs.get(0).length())) {
          runs.add(run);
        }
      }
    }
    return List.copyOf(runs);
  }
}
