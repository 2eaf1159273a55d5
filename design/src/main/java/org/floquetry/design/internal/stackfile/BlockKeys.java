package org.floquetry.design.internal.stackfile;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.floquetry.circuit.FullWaveBlock;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.curves.BlockRuns;
import org.floquetry.design.internal.curves.CurveKeys;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.importer.internal.curves.CurveException;
import org.floquetry.importer.internal.curves.CurveFile;

/** Reads a {@code block}: the files of its S-parameters, and the media of its ports. */
final class BlockKeys {
  /** The keys for one file. Beside a list of files, they hold for all that lack them. */
  private static final List<String> OF_FILE =
      List.of("file", "incidence", "ports", "polarisation", "where", "renormalise");

  private final List<Incidence> incidences;
  private final boolean closed;

  /** For a stack with these incident waves, which may end in a wall. */
  BlockKeys(List<Incidence> incidences, boolean closed) {
    this.incidences = incidences;
    this.closed = closed;
  }

  Item read(Value value) {
    Fields block =
        value.isMapping()
            ? value.fields(
                Stream.concat(OF_FILE.stream(), Stream.of("front", "back", "margin", "thickness"))
                    .toList())
            : new Fields(value, Map.of("file", value));
    Medium front = medium(block, "front");
    Medium back = medium(block, "back");
    FullWaveBlock empty =
        value.at(
            () ->
                FullWaveBlock.between(value.place(), front, back)
                    .withMargin(block.find("margin").map(Value::length).orElse(0.0)));
    BlockRuns runs = new BlockRuns(front, back);
    List<Value> files = block.get("file").items();
    if (files.isEmpty()) {
      throw value.fault("It lists no file. Name a Touchstone file of its (0,0) waves.");
    }
    try {
      for (Value entry : files) {
        Map<String, Value> keys = new HashMap<>(block.entries());
        keys.putAll(entry.isMapping() ? entry.fields(OF_FILE).entries() : Map.of("file", entry));
        add(new Fields(entry, keys), runs);
      }
      Item item =
          new Item.Block(
              value.place(),
              value.at(() -> runs.addTo(empty, closed)),
              block
                  .find("thickness")
                  .map(
                      depth ->
                          depth.at(
                              () ->
                                  depth.length() == 0
                                      ? 0
                                      : Checks.length("thickness", depth.length())))
                  .orElse(Double.NaN));
      runs.warnings.forEach(
          warning -> value.scope.warnings.add(value.place() + ": " + CurveKeys.reworded(warning)));
      value.scope.notes.addAll(runs.notes);
      return item;
    } catch (CurveException | InputException refusal) {
      throw CurveKeys.fault(value, refusal);
    }
  }

  private static Medium medium(Fields block, String key) {
    return block
        .find(key)
        .map(side -> side.at(() -> MaterialKeys.read(side.fields("epsr"))))
        .orElse(Medium.VACUUM);
  }

  /** A name with {theta} or {phi} stands for one file for each of the stack's angles. */
  private void add(Fields keys, BlockRuns runs) {
    Value name = keys.get("file");
    AngleChoice stated =
        keys.find("incidence")
            .map(value -> value.fields("theta", "phi"))
            .map(angles -> new AngleChoice(angle(angles, "theta"), angle(angles, "phi")))
            .orElse(AngleChoice.NONE);
    Map<Path, Incidence> files = new LinkedHashMap<>();
    for (Incidence wave : incidences) {
      files.putIfAbsent(
          name.file(text -> Text.withAngles(text, wave)),
          new Incidence(
              name.text().contains("{theta}") ? wave.theta() : 0,
              name.text().contains("{phi}") ? wave.phi() : 0));
    }
    files.forEach(
        (path, otherwise) -> {
          CurveFile file = CurveFile.read(path);
          runs.add(
              file,
              CurveKeys.ports(file, keys, false),
              CurveKeys.texts(keys, "where"),
              stated,
              otherwise,
              keys.find("renormalise").map(Value::flag).orElse(false));
        });
  }

  private static OptionalDouble angle(Fields angles, String key) {
    return angles.find(key).stream().mapToDouble(Value::angle).findFirst();
  }
}
