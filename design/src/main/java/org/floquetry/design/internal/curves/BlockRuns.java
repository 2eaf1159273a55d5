package org.floquetry.design.internal.curves;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.floquetry.circuit.FullWaveBlock;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;
import org.floquetry.importer.internal.curves.CurveFile;

/**
 * Gathers the runs of some files into the matrices of a full-wave block, one set for each angle.
 */
public final class BlockRuns {
  /** A listed impedance this near that of a medium's wave is that wave's. */
  private static final double SAME_OHMS = 0.01;

  private final Medium front;
  private final Medium back;
  private final Map<Incidence, Map<Entry, Series>> byAngle = new LinkedHashMap<>();
  public final Set<String> notes = new LinkedHashSet<>();
  public final Set<String> warnings = new LinkedHashSet<>();

  /** For ports in these media. */
  public BlockRuns(Medium front, Medium back) {
    this.front = front;
    this.back = back;
  }

  /**
   * Adds every angle of a file.
   *
   * @param stated the angle that the user gives for it
   * @param otherwise the angle to take where neither the user nor the file gives one
   */
  public void add(
      CurveFile file,
      Ports ports,
      Map<String, String> where,
      AngleChoice stated,
      Incidence otherwise,
      boolean renormalise) {
    List<AngleChoice> angles =
        stated.equals(AngleChoice.NONE)
            ? file.traces().stream().map(Directions::statedBy).distinct().toList()
            : List.of(stated);
    Referencing media = new Referencing(front, new Back.Open(back));
    for (AngleChoice angle : angles) {
      Measured read =
          Measured.of(file, ports, where, angle, List.of(otherwise))
              .within(0, Double.POSITIVE_INFINITY);
      Measured data = renormalise ? media.renormalised(read) : media.unchanged(read);
      // The angle is the file's own, whatever the stack's are.
      data.doubts().stream()
          .filter(doubt -> !doubt.contains("although 'incidence'"))
          .forEach(warnings::add);
      data.notes().forEach(note -> notes.add(file.name() + ": " + note + "."));
      checkMedia(data);
      Map<Entry, Series> entries =
          byAngle.computeIfAbsent(data.incidence(), any -> new LinkedHashMap<>());
      for (Series series : data.series()) {
        if (!series.isComplex()) {
          throw new InputException(
              file.name()
                  + ": "
                  + series.entry().name()
                  + " lacks its magnitude or its phase. Export both, as Touchstone does.");
        }
        if (entries.put(series.entry(), series) != null) {
          throw new InputException(
              file.name()
                  + ": An earlier file has "
                  + series.entry().name()
                  + " at "
                  + Text.angles(data.incidence())
                  + " too. Give each file its own 'incidence' or 'polarisation'.");
        }
      }
    }
  }

  private void checkMedia(Measured data) {
    HalfSpaces sides = new HalfSpaces(front, Optional.of(back));
    data.ports()
        .waves()
        .forEach(
            (name, port) -> {
              double wanted = sides.impedance(port, data.incidence(), data.frequencies()[0]).re();
              double listed = data.file().listedOhms().getOrDefault(name, wanted);
              if (Math.abs(listed - wanted) > SAME_OHMS * wanted) {
                warnings.add(
                    data.file().name()
                        + ": The impedances that it lists are not those of the block's waves on"
                        + " side "
                        + port.side()
                        + ". Give the block the '"
                        + (port.side() == 1 ? "front" : "back")
                        + "' medium that was simulated, and check the angle and the ports.");
              }
            });
  }

  /**
   * A block with all these data.
   *
   * @param closed whether the stack ends in a wall, so that the block may lack its back ports
   */
  public FullWaveBlock addTo(FullWaveBlock empty, boolean closed) {
    FullWaveBlock block = empty;
    for (Map.Entry<Incidence, Map<Entry, Series>> angle : byAngle.entrySet()) {
      Map<Entry, Series> entries = angle.getValue();
      List<Double> frequencies = entries.values().iterator().next().frequencies();
      boolean opaque =
          closed
              && entries.keySet().stream()
                  .allMatch(entry -> entry.in().side() + entry.out().side() == 2);
      Phasor[][][] matrices = new Phasor[frequencies.size()][4][4];
      List<Port> ports = List.of(Port.values());
      for (int at = 0; at < 16; at++) {
        Entry entry = new Entry(ports.get(at / 4), ports.get(at % 4), Waves.LINEAR);
        List<Phasor> values =
            entries.containsKey(entry)
                ? entries.get(entry).values()
                : Collections.nCopies(frequencies.size(), missing(entry, opaque, angle.getKey()));
        if (entries.containsKey(entry) && !entries.get(entry).frequencies().equals(frequencies)) {
          throw new InputException(
              "Its entries at "
                  + Text.angles(angle.getKey())
                  + " have different frequencies. Export all over one sweep.");
        }
        for (int f = 0; f < matrices.length; f++) {
          matrices[f][at / 4][at % 4] = values.get(f);
        }
      }
      block =
          block.with(angle.getKey(), frequencies.stream().mapToDouble(f -> f).toArray(), matrices);
    }
    return block;
  }

  /** What stands for an entry that no file has. A block with no back ports is metal from behind. */
  private Phasor missing(Entry entry, boolean opaque, Incidence angle) {
    if (opaque && entry.in().side() + entry.out().side() > 2) {
      return new Phasor(entry.in() == entry.out() ? -1 : 0, 0);
    }
    if (entry.isCopolar()) {
      throw new InputException(
          "It lacks "
              + entry.name()
              + " at "
              + Text.angles(angle)
              + ". Export both polarisations with all ports excited, or list a two-port file for"
              + " each 'polarisation'.");
    }
    notes.add(
        "A block's files have no cross-polar entries, so it is taken to convert no polarisation.");
    return new Phasor(0, 0);
  }
}
