package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.mesh.ColumnSets;
import org.floquetry.profile.internal.mesh.Mesh;
import org.floquetry.profile.internal.mesh.MeshedPiece;

/**
 * What the loads and vias of one piece need of its profiles, as states of {@link Statics}. Profiles
 * of the bare shape lack the jump in charge that a part makes.
 */
final class InlayStates {
  /** What is left of a response below this share of the strongest adds nothing to the profiles. */
  private static final double WEAKEST_RESPONSE = 1e-3;

  /** A feed must lie within the profiles more closely, as its charge has to cancel. */
  private static final double WEAKEST_FEED = 3e-5;

  private final Map<Integer, PerTriangle> fields = new TreeMap<>();
  private final Map<Integer, Outflow> feeds = new TreeMap<>();

  private final List<Inlay> inlays;

  /** Some states that the profiles must hold, down to a share of the longest. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Needed(double[][] charges, double[][] loops, double weakest) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Outflow(Vector2 centre, double[][] charge, double[][] loop, double[][] spread) {}

  /** Only the foot of a via asks for the statics. */
  InlayStates(MeshedPiece piece, Supplier<Statics> statics) {
    inlays = piece.site().inlays();
    for (Inlay inlay : inlays) {
      if (inlay.foot()) {
        addFoot(piece, inlay, statics.get());
      } else {
        fields.put(inlay.index(), BodyFields.of(piece, inlay));
      }
    }
  }

  /** What each part needs. */
  List<Needed> needed(Statics statics) {
    List<Needed> needed = new ArrayList<>();
    for (Inlay inlay : inlays) {
      if (inlay.foot()) {
        Outflow feed = Objects.requireNonNull(feeds.get(inlay.index()));
        needed.add(new Needed(Dense.joined(feed.charge, feed.spread), feed.loop, WEAKEST_FEED));
      } else {
        PerTriangle own = Objects.requireNonNull(fields.get(inlay.index()));
        double[][] loops = statics.loopsFor(own);
        needed.add(new Needed(statics.chargesFor(own, loops), loops, WEAKEST_RESPONSE));
      }
    }
    return needed;
  }

  /**
   * The network sums a feed in the spectrum alone, so its charge and its current both fade toward
   * the rim. The piece's other profiles restore the singularity there.
   */
  private void addFoot(MeshedPiece piece, Inlay foot, Statics statics) {
    Mesh mesh = piece.mesh();
    Rim rim = MeshedPiece.rim(Site.alone(piece.region().withoutGaps()));
    double[] weights =
        mesh.triangles.stream()
            .mapToDouble(triangle -> rim.distance(triangle.centroid()) / piece.region().size())
            .map(distance -> Math.max(1e-6, Math.min(1, distance)))
            .toArray();
    double total = Products.dot(weights, 0, mesh.areas, 0, weights.length);
    double[][] spread = new double[mesh.size()][];
    Arrays.setAll(spread, t -> new double[] {weights[t] * mesh.areas[t] / total});
    double[][] source = new double[mesh.size()][1];
    double area = Arrays.stream(mesh.within(foot)).mapToDouble(t -> mesh.areas[t]).sum();
    Arrays.stream(mesh.within(foot)).forEach(t -> source[t][0] = mesh.areas[t] / area);
    double[][] charges = ColumnSets.minus(source, spread);
    feeds.put(
        foot.index(),
        new Outflow(
            foot.centre(),
            statics.stateOf(charges),
            statics.conducted(charges, weights),
            statics.neutral(statics.stateOf(spread))));
  }

  /** The orthonormal states, of charge or else of loops, that some others lack. */
  static double[][] beyond(double[][] orthonormal, List<Needed> needed, boolean charges) {
    double[][] all = orthonormal;
    for (Needed own : needed) {
      double[][] states = ColumnSets.longestToOne(charges ? own.charges : own.loops);
      double[][] fresh = ColumnSets.outside(all, ColumnSets.outside(all, states));
      all = Dense.joined(all, ColumnSets.principal(fresh, own.weakest, Integer.MAX_VALUE));
    }
    return Dense.columns(all, ColumnSets.count(orthonormal), ColumnSets.count(all));
  }

  /** The moments of some currents over a body, if that lies on this piece. */
  Optional<double[][]> moments(int body, PerTriangle currents) {
    return Optional.ofNullable(fields.get(body))
        .map(
            own -> {
              double[][] moments = Dense.transposedProduct(own.x(), currents.x());
              double[][] ofY = Dense.transposedProduct(own.y(), currents.y());
              IntStream.range(0, ofY.length)
                  .forEach(k -> Products.addScaled(moments[k], 1, ofY[k]));
              return moments;
            });
  }

  /** The feed of a foot in terms of some states, if that lies on this piece. */
  Optional<Adaptation.Meshed.Feed> feed(int foot, double[][] chargeStates, double[][] loopStates) {
    return Optional.ofNullable(feeds.get(foot))
        .map(
            own ->
                new Adaptation.Meshed.Feed(
                    own.centre,
                    Placement.IDENTITY,
                    Dense.joined(
                        Dense.transposedProduct(own.charge, chargeStates)[0],
                        Dense.transposedProduct(own.loop, loopStates)[0])));
  }
}
