package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.UnitKind;
import org.floquetry.design.internal.yaml.Value;

/** Reads the {@code loads} of a screen and the {@code vias} of a layer. */
final class PartKeys {
  private static final List<String> BODY = List.of("at", "along", "length", "width");
  private static final int MOST_PARTS = 200;

  private PartKeys() {}

  private static List<Value> listed(Fields owner, String key) {
    List<Value> parts = owner.find(key).map(Value::items).orElse(List.of());
    if (parts.size() > MOST_PARTS) {
      throw owner
          .get(key)
          .fault("There are over " + MOST_PARTS + " of them. Solve a smaller cell.");
    }
    return parts;
  }

  static List<Load> loads(Fields screen) {
    return listed(screen, "loads").stream().map(PartKeys::load).toList();
  }

  private static Load load(Value value) {
    Fields fields = value.fields(Stream.concat(BODY.stream(), LumpedKeys.PARTS.stream()).toList());
    double[] at = point(fields);
    Value along = fields.get("along");
    double angle =
        switch (along.text().strip().toLowerCase(Locale.ROOT)) {
          case "x" -> 0;
          case "y" -> Math.PI / 2;
          default -> along.angle();
        };
    LumpedScreen circuit = LumpedKeys.single(fields);
    return value.at(
        () ->
            Load.of(circuit, fields.length("length"), fields.length("width"))
                .at(at[0], at[1])
                .along(angle));
  }

  static List<Item.Via> vias(Fields layer) {
    List<Item.Via> vias = new ArrayList<>();
    for (Value value : listed(layer, "vias")) {
      Fields fields = value.fields("at", "diameter");
      if (layer.length("thickness") == 0) {
        throw value.fault("A via needs a layer with a thickness. Give it one, or remove the via.");
      }
      double[] at = point(fields);
      vias.add(new Item.Via(at[0], at[1], fields.length("diameter")));
    }
    return vias;
  }

  private static double[] point(Fields fields) {
    return fields.get("at").pair();
  }

  static LumpedScreen varactor(Value value) {
    Fields fields = value.fields("c0_ff", "potential", "grading", "bias");
    return LumpedScreen.varactor(
        LumpedKeys.size("c0_ff", fields.get("c0_ff"), UnitKind.CAPACITANCE),
        fields.get("potential").number(),
        fields.get("grading").number(),
        fields.get("bias").number());
  }
}
