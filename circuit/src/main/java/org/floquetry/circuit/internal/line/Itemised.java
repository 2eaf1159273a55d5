package org.floquetry.circuit.internal.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;

/**
 * A chain that has a bare plane on either side of every item of a stack, so that the power into
 * each can be read off the lines.
 *
 * @param items from the front, with the back last if it can absorb
 */
public record Itemised(Chain chain, List<Item> items) {
  /** The name of a lossy half-space at the back. */
  public static final String BACK = "back";

  /**
   * One item.
   *
   * @param front the plane before it
   * @param back the plane behind it, or none if it ends the stack
   */
  public record Item(String name, int front, OptionalInt back, boolean lossy) {
    /**
     * The Hermitian part of conj(V) I before the item, less that behind it, between unit sources on
     * two planes of a solved line.
     */
    public Phasor absorbed(Line line, int pol, int first, int second) {
      Phasor before = flux(line, pol, front, first, second);
      return back.isEmpty()
          ? before
          : before.minus(flux(line, pol, back.getAsInt(), first, second));
    }

    private static Phasor flux(Line line, int pol, int plane, int first, int second) {
      Phasor[] a = line.probe(pol, plane, first);
      Phasor[] b = line.probe(pol, plane, second);
      return a[0].conjugate().times(b[1]).plus(a[1].conjugate().times(b[0])).times(0.5);
    }
  }

  /** The planes of the screens. */
  public int[] screenPlanes() {
    return IntStream.range(0, chain.last())
        .filter(plane -> chain.planes().get(plane).screen() != null)
        .toArray();
  }

  /** The item of a layer, by its gap and its place in that. */
  public Item layer(Layout layout, int gap, int index) {
    int before = layout.gaps().subList(0, gap).stream().mapToInt(List::size).sum();
    String name = "layer" + (before + index + 1);
    return items.stream().filter(item -> item.name.equals(name)).findFirst().orElseThrow();
  }

  /** That of a stack, given the planes of its screens. */
  public static Itemised of(Layout layout, List<Chain.Plane> screens, Wave wave) {
    Builder builder = new Builder();
    for (int gap = 0; gap <= screens.size(); gap++) {
      Section whole = Section.of(layout, gap, wave);
      builder.addGap(whole);
      if (gap < screens.size()) {
        boolean slit = gap + 1 == screens.size() && layout.back() instanceof Back.Grooved;
        builder.addScreen(screens.get(gap), whole.facing(), slit);
      }
    }
    if (layout.back() instanceof Back.LossyGround) {
      builder.end("ground");
    } else if (layout.back() instanceof Back.Open open && !open.medium().isLossless()) {
      builder.end(BACK);
    }
    builder.add(Builder.EMPTY, Chain.Plane.FACE);
    return new Itemised(
        new Chain(builder.planes, builder.sections, layout.front(), layout.back()), builder.items);
  }

  private static final class Builder {
    static final Section EMPTY = new Section(List.of(), List.of(), Optional.empty());

    final List<Chain.Plane> planes = new ArrayList<>(List.of(Chain.Plane.FACE));
    final List<Section> sections = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();

    void add(Section section, Chain.Plane behind) {
      sections.add(section);
      planes.add(behind);
    }

    void addGap(Section whole) {
      for (int before = 0; before <= whole.slabs().size(); before++) {
        for (Section.Load load : whole.loads()) {
          if (load.before() == before) {
            add(
                new Section(
                    List.of(), List.of(new Section.Load(0, load.impedance())), Optional.empty()),
                Chain.Plane.FACE);
            name("lumped", 1, true);
          }
        }
        if (before < whole.slabs().size()) {
          Slab slab = whole.slabs().get(before);
          add(new Section(List.of(slab), List.of(), Optional.empty()), Chain.Plane.FACE);
          name("layer", 1, !slab.medium().isLossless());
        }
      }
    }

    /** The slit of a groove stands for the whole groove. */
    void addScreen(Chain.Plane plane, Optional<Section.Facing> facing, boolean slit) {
      if (slit) {
        end("groove");
      }
      add(new Section(List.of(), List.of(), facing), plane);
      add(EMPTY, Chain.Plane.FACE);
      if (!slit) {
        name("screen", 2, Objects.requireNonNull(plane.screen()).isLossy());
      }
      // What a via in the next layer puts on its face must lie outside the screen.
      add(EMPTY, Chain.Plane.FACE);
    }

    /** Names the item that the last few sections make. */
    private void name(String kind, int length, boolean lossy) {
      items.add(
          new Item(
              kind + counts.merge(kind, 1, Integer::sum),
              sections.size() - length,
              OptionalInt.of(sections.size()),
              lossy));
    }

    void end(String name) {
      items.add(new Item(name, sections.size(), OptionalInt.empty(), true));
    }
  }
}
