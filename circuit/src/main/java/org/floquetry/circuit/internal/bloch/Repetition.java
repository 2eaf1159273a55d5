package org.floquetry.circuit.internal.bloch;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Section;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.PlacedSource;

/**
 * A stack as one cell of an endless repetition, with each cell shifted sideways by a glide against
 * the last.
 *
 * <p>A cell with an opaque screen couples only to the cells next to it. A cell of patches does not
 * cut the lines, so it gets a joint (see {@code Chain}) for its near harmonics, and its far
 * harmonics are followed over a few cells.
 */
record Repetition(Layout cell, Vector2 glide) {
  /** Far harmonics must die out within this many cells. */
  private static final int MOST_REACH = 6;

  private static final double NEGLIGIBLE = 11;
  private static final int MOST_LINES = 250;

  Repetition {
    require(
        cell.back().equals(new Back.Open(Medium.VACUUM)),
        "An endless repetition has no back. Remove 'back'.");
    require(
        cell.gaps().stream().anyMatch(gap -> !gap.isEmpty()),
        "The cell has no thickness. Add the layer that parts one repetition from the next.");
    require(
        !(cell.gaps().get(0).isEmpty() && cell.gaps().get(cell.sheets().size()).isEmpty()),
        "The cell starts and ends in a screen, so one repetition would lie on the next. Add a layer"
            + " at its end, or remove the last screen.");
  }

  /** As far harmonics feel it. */
  double thickness() {
    return cell.gaps().stream().mapToDouble(Slab::depthOf).sum();
  }

  private boolean isPatchesOnly() {
    return !cell.sheets().isEmpty() && cell.sheets().stream().noneMatch(ScreenSpec::isOpaque);
  }

  /** Between patches, the first evanescent harmonics are modes too, and so must stay lines. */
  NearHarmonics near(Wave wave, double highest) {
    if (!isPatchesOnly()) {
      return NearHarmonics.of(cell, wave, highest, 0);
    }
    double least =
        Math.max(2 * cell.cell().firstHarmonic(), NEGLIGIBLE / (MOST_REACH * thickness()));
    require(
        cell.cell().harmonicsWithin(least) < MOST_LINES,
        "A cell of patches this thin against its period couples through over "
            + MOST_LINES
            + " harmonics. List the cell several times with 'repeat', or thicken it.");
    return NearHarmonics.of(cell, wave, highest, least);
  }

  /** The number of cells on each side that a cell is coupled to. */
  int reach(NearHarmonics near) {
    return isPatchesOnly() ? (int) Math.ceil(NEGLIGIBLE / (near.farStart() * thickness())) : 1;
  }

  /** The distance beyond which far harmonics are not followed. */
  double furthest(NearHarmonics near) {
    return isPatchesOnly() ? reach(near) * thickness() * (1 + 1e-9) : Double.POSITIVE_INFINITY;
  }

  /** The attenuation per cell beyond which modes are lost in the sums' truncation. */
  double resolved(NearHarmonics near) {
    return isPatchesOnly() ? Math.min(25, 0.6 * near.farStart() * thickness()) : 25;
  }

  /** Three cells, of which the middle one has its true neighbours. */
  Layout threeCells() {
    List<ScreenSpec> sheets = new ArrayList<>();
    List<List<Slab>> gaps = new ArrayList<>(List.of(List.of()));
    for (int copy = 0; copy < 3; copy++) {
      Vector2 shift = glide.times(copy - 1);
      cell.sheets().forEach(sheet -> sheets.add(shifted(sheet, shift)));
      gaps.add(
          Stream.concat(gaps.remove(gaps.size() - 1).stream(), cell.gaps().get(0).stream())
              .toList());
      gaps.addAll(cell.gaps().subList(1, cell.gaps().size()));
    }
    return new Layout(cell.cell(), cell.front(), sheets, gaps, List.of(), cell.back());
  }

  /** The cells within reach of a middle one. Each starts with its first screen, if it has one. */
  Chain chain(List<Screen> screens, int reach, Wave wave) {
    int count = screens.size();
    Section between =
        count == 0
            ? Section.of(cell, 0, wave)
            : Section.of(cell, count, wave).then(Section.of(cell, 0, wave));
    List<Chain.Plane> planes = new ArrayList<>(List.of(Chain.Plane.FACE));
    List<Section> sections = new ArrayList<>(List.of(between));
    for (int copy = -reach; copy <= reach; copy++) {
      Vector2 shift = glide.times(copy);
      for (int i = 0; i < count; i++) {
        planes.add(Chain.Plane.of(screens.get(i).on(shifted(screens.get(i).sheet(), shift))));
        if (i + 1 < count) {
          sections.add(Section.of(cell, i + 1, wave));
        }
      }
      if (count == 0 || isPatchesOnly()) {
        planes.add(Chain.Plane.joint(shift));
      }
      sections.addAll(isPatchesOnly() ? between.split() : List.of(between));
    }
    planes.add(Chain.Plane.FACE);
    return new Chain(planes, sections, cell.front(), cell.back());
  }

  private static ScreenSpec shifted(ScreenSpec sheet, Vector2 shift) {
    Placement moved = sheet.element().placement().shifted(shift.x(), shift.y());
    return sheet.placed(new PlacedSource(sheet.element().source(), moved), sheet.board());
  }
}
