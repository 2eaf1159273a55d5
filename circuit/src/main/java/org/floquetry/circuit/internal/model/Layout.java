package org.floquetry.circuit.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Medium;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A stack as the user gave it, or with its screens arranged in the cells that they are solved in.
 *
 * @param cell the stack's lattice or, once arranged, the widest over which any screen repeats
 * @param gaps the layers before each screen, and then those after the last
 */
public record Layout(
    Cell cell,
    Medium front,
    List<ScreenSpec> sheets,
    List<List<Slab>> gaps,
    List<PlacedShunt> lumps,
    Back back,
    Parts parts,
    List<PlacedBlock> blocks) {
  /** A stack with no loads, no vias and no blocks. */
  public Layout(
      Cell cell,
      Medium front,
      List<ScreenSpec> sheets,
      List<List<Slab>> gaps,
      List<PlacedShunt> lumps,
      Back back) {
    this(cell, front, sheets, gaps, lumps, back, Parts.NONE, List.of());
  }

  /** Refuses a last screen that does not suit the back. */
  public Layout checked() {
    boolean onGrating =
        parts.loads().stream()
            .anyMatch(load -> sheets.get(load.screen()).board().own().isGrating());
    if (onGrating || (cell.isGrating() && !parts.vias().isEmpty())) {
      parts.requireNone("a 1-D grating is uniform along x. Add px to the lattice.");
    }
    if (!parts.vias().isEmpty()) {
      requireNoBlocks(
          "A block cannot stand in a stack with vias. Simulate the vias as a block too, or remove"
              + " them.");
    }
    for (ScreenSpec sheet : sheets) {
      if (!sheet.cell().isSame(cell) && (back instanceof Back.Grooved || !parts.vias().isEmpty())) {
        throw new DesignException(
            sheet.name()
                + ": It has a lattice of its own, and "
                + (parts.vias().isEmpty() ? "a groove repeats" : "vias repeat")
                + " with the stack's. Give the stack a lattice that all share, and fill it with"
                + " 'elements'.");
      }
      Checks.require(
          !sheet.aperture() || sheet.ownMetals().isEmpty(),
          sheet.name()
              + ": Its openings lie in one sheet, so they cannot differ in their metal. Give the"
              + " metal to the screen.");
    }
    if (back instanceof Back.Grooved groove) {
      GrooveSlit.check(this, groove);
    } else if (back.isGround() && !sheets.isEmpty()) {
      Checks.require(
          !gaps.get(sheets.size()).isEmpty(),
          sheets.get(sheets.size() - 1).name()
              + ": The screen lies on the ground plane, which shorts it. Put a layer between"
              + " them.");
    }
    return this;
  }

  /** Refuses any full-wave block, for some work that has no place for one. */
  public void requireNoBlocks(String message) {
    if (!blocks.isEmpty()) {
      throw new DesignException(blocks.get(0).data().name() + ": " + message);
    }
  }

  /** The same layers with other screens. */
  public Layout with(Cell widest, List<ScreenSpec> screens, Parts theirs) {
    return new Layout(widest, front, screens, gaps, lumps, back, theirs, blocks);
  }

  /** The different cells that its screens are solved in. */
  public List<Cell> cells() {
    return sheets.stream().map(ScreenSpec::cell).distinct().toList();
  }

  /** About how many harmonics of those cells lie within a radius. */
  public double harmonicsWithin(double radius) {
    return cells().stream().mapToDouble(one -> one.harmonicsWithin(radius)).sum();
  }

  /** The shortest harmonic of the stack's lattice or of any screen's own. */
  public double firstHarmonic() {
    return sheets.stream()
        .mapToDouble(sheet -> sheet.board().own().firstHarmonic())
        .reduce(stackLattice().firstHarmonic(), Math::min);
  }

  /** The lattice that the user gave to the whole stack. */
  public Cell stackLattice() {
    return sheets.isEmpty() ? cell : sheets.get(0).board().stack();
  }

  /** The distance between two screens, as far harmonics feel it: see {@link Slab#depthOf}. */
  public double distance(int screen, int other) {
    return gaps.subList(Math.min(screen, other) + 1, Math.max(screen, other) + 1).stream()
        .mapToDouble(Slab::depthOf)
        .sum();
  }

  /** The other screens nearer than a distance to one, with no opaque screen between them. */
  public List<Integer> screensWithin(int screen, double limit) {
    List<Integer> found = new ArrayList<>();
    for (int step : new int[] {-1, 1}) {
      for (int other = screen + step;
          other >= 0 && other < sheets.size() && distance(screen, other) < limit;
          other += step) {
        found.add(other);
        if (sheets.get(other).isOpaque()) {
          break;
        }
      }
    }
    return found;
  }

  /** The materials of all layers, from the front. */
  public List<Material> materials() {
    return gaps.stream().flatMap(List::stream).map(slab -> slab.medium().internal()).toList();
  }

  /** Refuses a layer that has gain, or no data, at one of some rising frequencies. */
  public void checkBand(double[] frequencies) {
    gaps.stream()
        .flatMap(List::stream)
        .map(Slab::medium)
        .distinct()
        .forEach(medium -> medium.internal().check(frequencies));
  }

  /** The largest {@link Material#densest} anywhere. */
  public double densest(double highest) {
    double largest = front.epsr();
    for (List<Slab> gap : gaps) {
      for (Slab slab : gap) {
        largest = Math.max(largest, slab.medium().internal().densest(highest));
      }
    }
    return back instanceof Back.Open open ? Math.max(largest, open.medium().epsr()) : largest;
  }
}
