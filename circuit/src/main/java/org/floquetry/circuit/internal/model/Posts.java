package org.floquetry.circuit.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Parts.Via;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * Joins the vias of a stack into posts that run from metal to metal, and refuses any that do not.
 */
public final class Posts {
  /** The points on a via's circle that are held against the metal. */
  private static final int POINTS = 16;

  /** Vias whose centres agree to this share of their radius are in line. */
  private static final double IN_LINE = 1e-3;

  /** The wall current is taken to vary once around a via, which holds from this spacing on. */
  private static final double CLOSEST_DIAMETERS = 1.5;

  /** It also holds up to this share of the wavelength in the layer. */
  private static final double WIDEST = 1.0 / 6;

  private final Layout layout;
  private final List<Post> posts = new ArrayList<>();
  private final Map<Integer, List<Fittings.Foot>> feet = new HashMap<>();
  private final Map<Integer, List<List<Vector2>>> outlines = new HashMap<>();

  /** Where a post ends on a patch: the screen, and the index among its feet. */
  public record Landing(int screen, int foot) {}

  /**
   * Vias in line, from the front. An end has no landing on a ground plane or an aperture screen,
   * whose metal carries any current by itself.
   */
  public record Post(List<Via> vias, Optional<Landing> front, Optional<Landing> back) {}

  public Posts(Layout layout) {
    this.layout = layout;
    List<Via> left = new ArrayList<>(layout.parts().vias());
    left.forEach(this::requireClear);
    while (!left.isEmpty()) {
      Via first = left.remove(0);
      if (!meetsMetal(first, false)) {
        throw unjoined(first, "front");
      }
      List<Via> vias = new ArrayList<>(List.of(first));
      Via last = first;
      while (!meetsMetal(last, true)) {
        Via above = last;
        last =
            left.stream()
                .filter(via -> depth(via) == depth(above) + 1 && isInLine(via, above))
                .findFirst()
                .orElseThrow(() -> unjoined(above, "back"));
        left.remove(last);
        vias.add(last);
      }
      posts.add(new Post(vias, landing(first, first.gap() - 1), landing(last, last.gap())));
    }
  }

  public List<Post> all() {
    return posts;
  }

  /** The loads of a screen, and the feet of the posts that end on it. */
  public Fittings fittings(int screen) {
    return new Fittings(layout.parts().bodies(screen), feet.getOrDefault(screen, List.of()));
  }

  private int depth(Via via) {
    return via.layer() + layout.gaps().subList(0, via.gap()).stream().mapToInt(List::size).sum();
  }

  private static boolean isInLine(Via one, Via other) {
    return one.centre().minus(other.centre()).length() < IN_LINE * one.radius();
  }

  private static DesignException unjoined(Via via, String face) {
    return new DesignException(
        via.name()
            + " lands on no metal at the "
            + face
            + " of its layer. Move it onto a patch or"
            + " the metal of an aperture screen, or continue it in the next layer. Its 'at' is in"
            + " the cell's frame.");
  }

  /** The first via of the same layer, or copy of one, that lies within a multiple of both radii. */
  private Optional<String> neighbour(Via via, double multiple) {
    for (Via other : layout.parts().vias()) {
      double reach = multiple * (via.radius() + other.radius());
      if (depth(other) == depth(via)
          && (reach > layout.cell().shortestPeriods().get(0).length()
              || layout.cell().shiftsNear(via.centre().minus(other.centre()), reach).size()
                  > (other.equals(via) ? 1 : 0))) {
        return Optional.of(other.equals(via) ? "its own periodic copy" : other.name());
      }
    }
    return Optional.empty();
  }

  private void requireClear(Via via) {
    Optional<String> other = neighbour(via, 1);
    Checks.require(
        other.isEmpty(),
        via.name() + " overlaps " + other.orElse("") + ". Move them apart, or check the diameter.");
    Checks.require(
        layout.lumps().stream().noneMatch(lump -> lump.gap() == via.gap()),
        via.name()
            + " lies between the same screens as a lumped screen, which it cannot meet. Give"
            + " that screen as a shape or a map.");
  }

  /** The reasons to doubt the model of the vias, up to a frequency. */
  public List<String> doubts(double highest) {
    List<String> doubts = new ArrayList<>();
    for (Via via : layout.parts().vias()) {
      double wavelength = 2 * Math.PI / wavenumber(via.slab(layout), highest);
      if (2 * via.radius() > WIDEST * wavelength) {
        doubts.add(
            via.name()
                + " is too large for its model, which holds up to a sixth of the wavelength"
                + " in its layer: "
                + Words.mm(WIDEST * wavelength)
                + ". Lower the band, or check with a full-wave solver.");
      }
      neighbour(via, CLOSEST_DIAMETERS)
          .ifPresent(
              other ->
                  doubts.add(
                      via.name()
                          + " is too large for its model, as it lies within half a diameter of "
                          + other
                          + ". Check with a full-wave solver."));
    }
    return doubts;
  }

  /** The wavenumber along a via in a layer. */
  public static double wavenumber(Slab slab, double frequency) {
    return Vacuum.wavenumber(frequency)
        * LayerLine.of(slab.medium(), frequency).propagation(LayerLine.TM, 0).abs();
  }

  private boolean meetsMetal(Via via, boolean back) {
    int screen = back ? via.gap() : via.gap() - 1;
    if (via.layer() != (back ? layout.gaps().get(via.gap()).size() - 1 : 0) || screen < 0) {
      return false;
    }
    if (screen == layout.sheets().size()) {
      return layout.back().isGround();
    }
    ScreenSpec sheet = layout.sheets().get(screen);
    long covered =
        IntStream.range(0, POINTS)
            .mapToDouble(n -> 2 * Math.PI * (n + 0.5) / POINTS)
            .mapToObj(a -> new Vector2(Math.cos(a), Math.sin(a)).times(0.98 * via.radius()))
            .filter(arm -> isDrawn(screen, via.centre().plus(arm)))
            .count();
    // Off the very centre, so that no seam between copies runs through the point.
    boolean centred =
        isDrawn(screen, via.centre().plus(new Vector2(0.03, 0.02).times(via.radius())));
    if (sheet.aperture()) {
      Checks.require(
          covered == 0 && !centred,
          via.name()
              + " lands in an opening of "
              + sheet.name()
              + ". Move it wholly onto the metal.");
      return true;
    }
    Checks.require(
        centred || covered == 0,
        via.name()
            + " grazes the metal of "
            + sheet.name()
            + ". Put its centre on the metal, or"
            + " move it clear.");
    return centred;
  }

  /** Whether a point lies within the shape of a screen or a periodic copy, by the even-odd rule. */
  private boolean isDrawn(int screen, Vector2 point) {
    List<List<Vector2>> rings =
        outlines.computeIfAbsent(
            screen, s -> layout.sheets().get(s).element().outline(layout.cell().shortestPeriods()));
    Vector2 corner = rings.get(0).get(0);
    double reach =
        rings.stream()
            .flatMap(List::stream)
            .mapToDouble(p -> p.minus(corner).length())
            .max()
            .orElse(0);
    // A shape that is far larger than its cell is refused when it is meshed.
    reach = Math.min(reach, 100 * layout.cell().longestPeriod());
    for (Vector2 shift : layout.cell().shiftsNear(corner.minus(point), reach)) {
      Vector2 copy = point.plus(shift);
      boolean inside = false;
      for (List<Vector2> ring : rings) {
        for (int i = 0; i < ring.size(); i++) {
          Vector2 from = ring.get(i).minus(copy);
          Vector2 to = ring.get((i + 1) % ring.size()).minus(copy);
          inside ^= (from.y() > 0) != (to.y() > 0) && (from.cross(to) > 0) == (to.y() > 0);
        }
      }
      if (inside) {
        return true;
      }
    }
    return false;
  }

  /** Posts that meet a patch in line from both sides share the foot of the thinner one. */
  private Optional<Landing> landing(Via via, int screen) {
    if (screen == layout.sheets().size() || layout.sheets().get(screen).aperture()) {
      return Optional.empty();
    }
    Placement placement = layout.sheets().get(screen).element().placement();
    Fittings.Foot foot =
        new Fittings.Foot(
            via.name(),
            placement.inverse().point(via.centre()),
            via.radius() / placement.largestScale());
    List<Fittings.Foot> own = feet.computeIfAbsent(screen, s -> new ArrayList<>());
    for (int f = 0; f < own.size(); f++) {
      if (own.get(f).centre().minus(foot.centre()).length() < IN_LINE * foot.radius()) {
        own.set(f, foot.radius() < own.get(f).radius() ? foot : own.get(f));
        return Optional.of(new Landing(screen, f));
      }
    }
    own.add(foot);
    return Optional.of(new Landing(screen, own.size() - 1));
  }
}
