package org.floquetry.circuit.internal.line;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.GrooveSlit;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Wave;

/** The layers between two planes of a chain, and the lumped screens among them. */
public record Section(List<Slab> slabs, List<Load> loads, Optional<Facing> facing) {

  /**
   * The lossy metal around a groove's slit, at the back of the section: a resistance in series with
   * each line that propagates there (Molero et al. 2014, eq. 36).
   *
   * @param share the metal's share of the period
   * @param epsr that of the medium that touches it
   */
  record Facing(Back.Grooved groove, double share, double epsr) {}

  /** A lumped screen behind some of the layers. */
  record Load(int before, Shunt.Impedance impedance) {}

  public static Section of(Layout layout, int gap, Wave wave) {
    return new Section(
        layout.gaps().get(gap),
        layout.lumps().stream()
            .filter(lump -> lump.gap() == gap)
            .map(lump -> new Load(lump.before(), lump.shunt().at(lump.site(layout, wave))))
            .toList(),
        facing(layout, gap));
  }

  private static Optional<Facing> facing(Layout layout, int gap) {
    if (gap != layout.sheets().size() - 1
        || !(layout.back() instanceof Back.Grooved groove)
        || !groove.isLossy()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics slit = GrooveSlit.slit(layout);
    List<Slab> slabs = layout.gaps().get(gap);
    double open = (slit.getMax() - slit.getMin()) / layout.cell().periods().get(0).length();
    return Optional.of(
        new Facing(
            groove,
            Math.max(0, 1 - open),
            (slabs.isEmpty() ? layout.front() : slabs.get(slabs.size() - 1).medium()).epsr()));
  }

  /** This section and another behind it, as one. */
  public Section then(Section next) {
    Stream<Load> behind =
        next.loads.stream().map(load -> new Load(load.before + slabs.size(), load.impedance));
    return new Section(
        Stream.concat(slabs.stream(), next.slabs.stream()).toList(),
        Stream.concat(loads.stream(), behind).toList(),
        next.facing);
  }

  /** Some of its layers, with the lumped screens among and beside them. */
  Section part(int from, int to) {
    return new Section(
        slabs.subList(from, to),
        loads.stream()
            .filter(load -> load.before >= from && load.before <= to)
            .map(load -> new Load(load.before - from, load.impedance))
            .toList(),
        facing.filter(any -> to == slabs.size()));
  }

  /** A section for each layer, between two of no thickness. It must hold no lumped screens. */
  public List<Section> byLayer() {
    List<Section> parts =
        new ArrayList<>(List.of(new Section(List.of(), List.of(), Optional.empty())));
    slabs.forEach(slab -> parts.add(new Section(List.of(slab), List.of(), Optional.empty())));
    parts.add(new Section(List.of(), List.of(), facing));
    return parts;
  }

  public double thickness() {
    return Slab.thicknessOf(slabs);
  }

  /** The two parts on either side of the middle of the first layer. */
  public List<Section> split() {
    Slab half = new Slab(slabs.get(0).thickness() / 2, slabs.get(0).medium());
    List<Slab> rest = new ArrayList<>(slabs);
    rest.set(0, half);
    return List.of(
        new Section(
            List.of(half),
            loads.stream().filter(load -> load.before == 0).toList(),
            Optional.empty()),
        new Section(rest, loads.stream().filter(load -> load.before > 0).toList(), facing));
  }
}
