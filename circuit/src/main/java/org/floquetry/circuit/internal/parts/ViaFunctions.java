package org.floquetry.circuit.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Section;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts.Via;
import org.floquetry.circuit.internal.model.Posts;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * The currents on the posts of a stack whose amplitudes are solved for. Immutable.
 *
 * <p>Each runs on the wall of a post. It is even around the post, or varies as cos φ or sin φ,
 * which keeps the magnetic field out. Along one layer it varies as cos(nπz/d), and through the
 * post's other layers it goes on unchanged, so no charge gathers where two vias meet.
 */
final class ViaFunctions {
  /** The orders n of the even current in a short via, and of the other two. */
  private static final int EVEN_ORDERS = 4;

  private static final int UNEVEN_ORDERS = 2;

  /** A via gets one more order for this many radii of its length, up to twice as many. */
  private static final double RADII_PER_ORDER = 8;

  /** It gets one more for this many radians of its length. */
  private static final double RADIANS_PER_ORDER = 1.5;

  /** The time of the sums grows as the square of this. */
  private static final int MOST = 600;

  /**
   * The stack's chain, with a further plane on each face of every layer between screens with vias.
   */
  final Chain chain;

  /** The plane of each screen in that chain. */
  final int[] screenPlanes;

  final List<Screen> screens;
  final List<Barrel> barrels = new ArrayList<>();
  final List<Current> currents = new ArrayList<>();

  /** One via, and the plane on the front of its layer. */
  record Barrel(Via via, Slab slab, int plane) {}

  /** The part of a current that runs on one barrel, as a factor on cos(order πz/d). */
  record Run(int barrel, int order, double factor) {
    /** Its value at the back of the layer. */
    double atBack() {
      return order % 2 == 0 ? factor : -factor;
    }
  }

  /** The end of a post on a patch. */
  record Joint(int screen, double halfSide, Adaptation.Meshed.Feed feed) {}

  /**
   * One current.
   *
   * @param around zero if it is even around the post, or else the direction in which it is largest
   */
  record Current(
      Vector2 centre, Vector2 around, List<Run> runs, Optional<Joint> front, Optional<Joint> back) {
    boolean isEven() {
      return around.equals(Vector2.ZERO);
    }

    /** The current that it draws from the plane at one end. */
    double drawn(boolean atBack) {
      return atBack ? -runs.get(runs.size() - 1).atBack() : runs.get(0).factor;
    }

    Optional<Joint> joint(boolean atBack) {
      return atBack ? back : front;
    }
  }

  ViaFunctions(Layout layout, Chain plain, double highest) {
    List<Chain.Plane> planes = new ArrayList<>(List.of(Chain.Plane.FACE));
    List<Section> sections = new ArrayList<>();
    int[] firstFaces = new int[layout.gaps().size()];
    screenPlanes = new int[layout.sheets().size()];
    for (int gap = 0; gap < firstFaces.length; gap++) {
      firstFaces[gap] = planes.size();
      int own = gap;
      boolean split = layout.parts().vias().stream().anyMatch(via -> via.gap() == own);
      Section whole = plain.sections().get(gap);
      for (Section section : split ? whole.byLayer() : List.of(whole)) {
        sections.add(section);
        planes.add(Chain.Plane.FACE);
      }
      planes.set(planes.size() - 1, plain.planes().get(gap + 1));
      if (gap < screenPlanes.length) {
        screenPlanes[gap] = planes.size() - 1;
      }
    }
    chain = new Chain(planes, sections, plain.front(), plain.back());
    screens =
        Arrays.stream(screenPlanes)
            .mapToObj(p -> Objects.requireNonNull(planes.get(p).screen()))
            .toList();
    Posts posts = new Posts(layout);
    for (Posts.Post post : posts.all()) {
      int first = barrels.size();
      for (Via via : post.vias()) {
        barrels.add(new Barrel(via, via.slab(layout), firstFaces[via.gap()] + via.layer()));
      }
      Optional<Joint> front = post.front().map(landing -> joint(posts, landing));
      Optional<Joint> back = post.back().map(landing -> joint(posts, landing));
      for (Vector2 around : List.of(Vector2.ZERO, new Vector2(1, 0), new Vector2(0, 1))) {
        for (List<Run> runs : shapes(first, around.equals(Vector2.ZERO), highest)) {
          currents.add(new Current(post.vias().get(0).centre(), around, runs, front, back));
        }
      }
      Checks.require(
          currents.size() <= MOST,
          post.vias().get(0).name()
              + " brings the currents on the vias to over "
              + MOST
              + ", which is the limit. Use fewer vias, or lower the band.");
    }
  }

  private Joint joint(Posts posts, Posts.Landing landing) {
    return new Joint(
        landing.screen(),
        posts.fittings(landing.screen()).feet().get(landing.foot()).halfSide(),
        screens.get(landing.screen()).mesh().feed(landing.foot()));
  }

  /** The shapes along z of the currents on the barrels from one to the last. */
  private List<List<Run>> shapes(int first, boolean even, double highest) {
    List<List<Run>> shapes = new ArrayList<>();
    for (int b = first; b < barrels.size(); b++) {
      Barrel barrel = barrels.get(b);
      double length = barrel.slab.thickness();
      double slender = Math.min(EVEN_ORDERS, length / (RADII_PER_ORDER * barrel.via.radius()));
      int orders =
          (even ? EVEN_ORDERS + (int) slender : UNEVEN_ORDERS)
              + (int)
                  Math.min(
                      MOST, Posts.wavenumber(barrel.slab, highest) * length / RADIANS_PER_ORDER);
      for (int order = b == first ? 0 : 1; order < orders; order++) {
        Run own = new Run(b, order, 1);
        shapes.add(
            IntStream.range(first, barrels.size())
                .mapToObj(
                    o -> o == own.barrel ? own : new Run(o, 0, o < own.barrel ? 1 : own.atBack()))
                .toList());
      }
    }
    return shapes;
  }

  /**
   * The factor on a joint's feed, as a combination of its screen's profiles, in a current. It
   * undoes what {@link TurnRatios} leaves out, and counts the incident wave's phase from the post.
   */
  Phasor share(Current current, boolean atBack, Vector2 transverse) {
    Joint joint = current.joint(atBack).orElseThrow();
    Screen screen = screens.get(joint.screen);
    Placement matrix = screen.key().unshifted();
    return new Phasor(0, -screen.offset(transverse).dot(matrix.direction(joint.feed.centre())))
        .exp()
        .times(-current.drawn(atBack) * matrix.largestScale());
  }
}
