package org.floquetry.design.internal.stackfile;

import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.internal.model.Catalogue;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;

/** Reads the impedance of the metal of a screen or a ground plane. */
final class MetalKeys {
  static final List<String> KEYS =
      List.of("sheet_resistance", "sheet_reactance", "sheet_damping", "metal");

  private MetalKeys() {}

  /** Reads those keys, given the screen's own thickness or zero. */
  static SheetImpedance read(Fields fields, double own) {
    fields.forbid("metal", List.of("sheet_resistance", "sheet_reactance", "sheet_damping"));
    fields.forbid("sheet_damping", List.of("sheet_reactance"));
    if (fields.has("metal")) {
      return metal(fields.get("metal"), own);
    }
    if (fields.has("sheet_damping")) {
      if (!fields.has("sheet_resistance")) {
        throw fields
            .get("sheet_damping")
            .fault("A Drude sheet needs its 'sheet_resistance' at 0 Hz. Add it.");
      }
      return SheetImpedance.drude(
          fields.ohms("sheet_resistance"), fields.get("sheet_damping").frequency());
    }
    return SheetImpedance.of(fields.ohms("sheet_resistance"), fields.ohms("sheet_reactance"));
  }

  private static SheetImpedance metal(Value value, double own) {
    double otherwise = own > 0 ? own : Double.POSITIVE_INFINITY;
    if (value.isScalar()) {
      return SheetImpedance.metal(named(value), otherwise);
    }
    Fields fields = value.fields("material", "conductivity", "thickness", "roughness", "damping");
    double thickness = fields.find("thickness").map(Value::length).orElse(otherwise);
    if (own > 0 && Math.abs(thickness - own) > 1e-6 * own) {
      throw fields
          .get("thickness")
          .fault("This differs from the screen's own 'thickness'. Remove it.");
    }
    double conductivity =
        fields.has("material")
            ? fields.number("conductivity", named(fields.get("material")))
            : fields.get("conductivity").number();
    SheetImpedance metal =
        SheetImpedance.metal(conductivity, thickness)
            .withRoughness(fields.find("roughness").map(Value::length).orElse(0.0));
    return fields.has("damping") ? metal.withDamping(fields.get("damping").frequency()) : metal;
  }

  private static double named(Value value) {
    Catalogue.Conductor entry =
        Catalogue.metal(
            value.word(
                Catalogue.METALS.stream().map(Catalogue.Conductor::name).toArray(String[]::new)));
    value.scope.notes.add(
        "Unless overridden, "
            + entry.name()
            + " conducts "
            + Words.brief(entry.conductivity() / 1e6)
            + " MS/m, as pure bulk metal does at 0 Hz ("
            + Catalogue.METALS_SOURCE
            + ").");
    return entry.conductivity();
  }
}
