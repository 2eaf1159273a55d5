package org.floquetry.circuit.internal.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.internal.model.Board;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Tiling;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * Chooses the cell that each screen is solved in.
 *
 * <p>In a common cell, a screen is as many copies of its element as fit, and every harmonic is
 * coupled exactly. Screens that stay in different cells are still one network: each has turn ratios
 * for its own harmonics alone, so they are joined by those that they share. {@link Unshared}
 * measures what that leaves out.
 */
public final class Arrangement {
  /** A common cell of up to this many cells of each screen costs little, and is always taken. */
  private static final int SMALL = 4;

  /**
   * A larger one is taken if more than this share of a harmonic returns across a gap. Less changes
   * S by under 0.003 on a resonance with a Q of 50.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /** From this share on, at any frequency however low, boards cannot do without a common cell. */
  private static final double TOO_CLOSE = 0.1;

  private final Layout layout;
  private final List<Cell> cells = new ArrayList<>();

  private Arrangement(Layout layout) {
    this.layout = layout;
    List<Cell> known = new ArrayList<>(List.of(layout.cell()));
    for (ScreenSpec sheet : layout.sheets()) {
      Optional<Cell> same = known.stream().filter(sheet.cell()::isSame).findFirst();
      cells.add(same.orElse(sheet.cell()));
      if (same.isEmpty()) {
        known.add(sheet.cell());
      }
    }
  }

  /** A stack arranged for some waves, up to a frequency. */
  public static Layout of(Layout layout, double highest, List<Incidence> incidences) {
    if (layout.cells().stream().allMatch(layout.cell()::equals)) {
      return layout;
    }
    layout.checkBand(new double[] {highest});
    double slope =
        incidences.stream()
            .mapToDouble(incidence -> Wave.of(incidence, layout.front()).steepest())
            .max()
            .orElse(0);
    Arrangement arrangement = new Arrangement(layout);
    boolean joined = true;
    while (joined) {
      joined = arrangement.joinClosest(one -> one.worstReturn(highest, slope));
    }
    // Gratings that cross at a slight angle have one strip each in a cell that is far from small.
    double largest =
        CommonCell.MOST_COPIES
            * layout.cells().stream().mapToDouble(Cell::area).max().orElseThrow();
    arrangement
        .commonToAll(SMALL)
        .filter(common -> common.area() <= largest)
        .ifPresent(common -> Collections.fill(arrangement.cells, common));
    Unshared.of(layout, arrangement.cells).stream()
        .max(Comparator.comparingDouble(Unshared::staticReturn))
        .ifPresent(arrangement::requireApart);
    return arrangement.arranged(arrangement.widest());
  }

  /**
   * A stack with all screens in one cell.
   *
   * @param work what needs that, for the refusal
   */
  public static Layout inOneCell(Layout layout, String work) {
    if (layout.cells().stream().allMatch(layout.cell()::equals)) {
      return layout;
    }
    Arrangement arrangement = new Arrangement(layout);
    Collections.fill(
        arrangement.cells,
        arrangement
            .commonToAll(CommonCell.MOST_COPIES)
            .orElseThrow(
                () ->
                    new DesignException(
                        layout.sheets().stream()
                                .filter(sheet -> !sheet.cell().isSame(arrangement.cells.get(0)))
                                .findFirst()
                                .orElseThrow()
                                .name()
                            + ": "
                            + work
                            + " one cell for all screens, and their lattices have none that holds"
                            + " at most "
                            + CommonCell.MOST_COPIES
                            + " cells of each. Give them periods in a simple ratio, or use"
                            + " 'run'.")));
    return arrangement.arranged(arrangement.cells.get(0));
  }

  /** Joins the two cells that couple most strongly and have a common one, if any do. */
  private boolean joinClosest(ToDoubleFunction<Unshared> strength) {
    List<Unshared> pairs = new ArrayList<>(Unshared.of(layout, cells));
    pairs.removeIf(pair -> strength.applyAsDouble(pair) < NEGLIGIBLE);
    // Where harmonics propagate, all gaps pass them alike, and the static decay decides.
    pairs.sort(Comparator.comparingDouble(Unshared::staticReturn).reversed());
    for (Unshared pair : pairs) {
      Set<Cell> both = Set.of(cells.get(pair.screen()), cells.get(pair.other()));
      Optional<Cell> common =
          CommonCell.of(
                  cells.get(Math.min(pair.screen(), pair.other())),
                  cells.get(Math.max(pair.screen(), pair.other())))
              .map(this::known)
              .filter(cell -> holds(cell, both::contains, CommonCell.MOST_COPIES));
      if (common.isPresent()) {
        cells.replaceAll(cell -> both.contains(cell) ? common.get() : cell);
        return true;
      }
    }
    return false;
  }

  private Optional<Cell> commonToAll(int most) {
    Optional<Cell> common = Optional.of(cells.get(0));
    for (Cell cell : cells.stream().distinct().skip(1).toList()) {
      common = common.flatMap(others -> CommonCell.of(others, cell));
    }
    return common.map(this::known).filter(cell -> holds(cell, any -> true, most));
  }

  /** One lattice must have one value, and that of the stack keeps the user's vectors. */
  private Cell known(Cell cell) {
    return Stream.concat(Stream.of(layout.cell()), cells.stream())
        .filter(cell::isSame)
        .findFirst()
        .orElse(cell);
  }

  /** Whether a common cell holds at most a number of the cells of each of some screens. */
  private boolean holds(Cell common, Predicate<Cell> chosen, int most) {
    return IntStream.range(0, cells.size())
        .filter(s -> chosen.test(cells.get(s)))
        .allMatch(s -> CommonCell.copies(layout.sheets().get(s).cell(), common) <= most);
  }

  private void requireApart(Unshared pair) {
    int first = Math.min(pair.screen(), pair.other());
    int second = Math.max(pair.screen(), pair.other());
    Checks.require(
        pair.staticReturn() <= TOO_CLOSE,
        layout.sheets().get(second).name()
            + ": Screens "
            + (first + 1)
            + " and "
            + (second + 1)
            + " are "
            + Words.mm(Slab.thicknessOf(pair.gap()))
            + " apart, so they need a common cell, and their lattices have none that holds at most "
            + CommonCell.MOST_COPIES
            + " cells of each. Give them periods in a simple ratio, to five digits, or part them by"
            + " over "
            + Words.mm(pair.gapFor(TOO_CLOSE))
            + ".");
  }

  /**
   * The lattice across whose period the incident wave's phase turns most, which sets how finely the
   * sums are sampled in frequency and angle. Along a strip, its profiles carry that phase
   * themselves.
   */
  private Cell widest() {
    return IntStream.range(0, cells.size())
        .mapToObj(
            s -> {
              Cell own = layout.sheets().get(s).cell();
              return own.isGrating()
                  ? new Cell(
                      List.of(
                          own.periods()
                              .get(0)
                              .times((double) CommonCell.copies(own, cells.get(s)))))
                  : cells.get(s);
            })
        .max(Comparator.comparingDouble(Cell::longestPeriod))
        .orElseThrow();
  }

  private Layout arranged(Cell whole) {
    List<ScreenSpec> sheets = new ArrayList<>();
    List<Parts.PlacedLoad> loads = new ArrayList<>(layout.parts().loads());
    for (int s = 0; s < cells.size(); s++) {
      ScreenSpec sheet = layout.sheets().get(s);
      Cell cell = cells.get(s);
      PlacedSource element = sheet.element();
      if (!cell.isSame(sheet.cell())) {
        Cell own = CommonCell.fitted(sheet.cell(), cell);
        List<Vector2> shifts = CommonCell.shifts(own, cell);
        Placement map = element.placement();
        element =
            new PlacedSource(
                element
                    .source()
                    .tiled(
                        new Tiling(
                            own.shortestPeriods().stream().map(map::inOwnFrame).toList(),
                            own.shortestPeriods(),
                            shifts.stream().map(map::inOwnFrame).toList())),
                map);
        loads.addAll(copiedLoads(s, shifts.subList(1, shifts.size())));
      }
      sheets.add(
          sheet.placed(element, new Board(sheet.board().stack(), sheet.board().own(), cell)));
    }
    return layout.with(whole, sheets, new Parts(loads, layout.parts().vias()));
  }

  /** The loads of a screen's further copies. Each keeps the name of the one that it repeats. */
  private List<Parts.PlacedLoad> copiedLoads(int screen, List<Vector2> shifts) {
    PlacedSource element = layout.sheets().get(screen).element();
    return layout.parts().loads().stream()
        .filter(load -> load.screen() == screen)
        .flatMap(
            load ->
                shifts.stream()
                    .map(element.frame(load.body().element())::inOwnFrame)
                    .map(
                        shift ->
                            new Parts.PlacedLoad(screen, load.body().shifted(shift), load.ohms())))
        .toList();
  }
}
