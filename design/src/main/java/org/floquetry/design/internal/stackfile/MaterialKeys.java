package org.floquetry.design.internal.stackfile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.MaterialModel;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.Catalogue;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;

/** Reads the material of a layer, a half-space or a fill. */
final class MaterialKeys {
  /** The keys of a plain dielectric. */
  static final List<String> PLAIN = List.of("material", "epsr", "tan_delta", "conductivity");

  /** Those of a layer. */
  static final List<String> ALL =
      Stream.concat(PLAIN.stream(), Stream.of("epsr_z", "mur", "mur_z", "tan_delta_mu")).toList();

  private static final List<String> MODELS =
      List.of("debye", "lorentz", "drude", "djordjevic_sarkar", "table");

  /** The corners of a laminate's model, in hertz, where none are given: the customary ones. */
  private static final double LOWER_CORNER = 1e3;

  private static final double UPPER_CORNER = 1e12;

  private MaterialKeys() {}

  static Medium read(Fields fields) {
    Optional<Catalogue.Dielectric> named = fields.find("material").map(MaterialKeys::named);
    boolean modelled = fields.find("epsr").filter(Value::isMapping).isPresent();
    // A model brings its own loss, which the loss tangent of a name would count twice.
    double tangent = modelled ? 0 : named.map(Catalogue.Dielectric::lossTangent).orElse(0.0);
    return fields
        .owner()
        .at(
            () -> {
              Medium medium =
                  (modelled
                          ? Medium.of(model(fields.get("epsr")))
                          : Medium.of(
                              fields.number(
                                  "epsr", named.map(Catalogue.Dielectric::epsr).orElse(1.0))))
                      .withLossTangent(fields.number("tan_delta", tangent))
                      .withConductivity(fields.number("conductivity", 0))
                      .withMagneticLossTangent(fields.number("tan_delta_mu", 0));
              medium =
                  fields.has("epsr_z")
                      ? medium.withPermittivityZ(model(fields.get("epsr_z")))
                      : medium;
              medium =
                  fields.has("mur") ? medium.withPermeability(model(fields.get("mur"))) : medium;
              return fields.has("mur_z")
                  ? medium.withPermeabilityZ(model(fields.get("mur_z")))
                  : medium;
            });
  }

  private static Catalogue.Dielectric named(Value value) {
    Catalogue.Dielectric entry =
        Catalogue.dielectric(
            value.word(
                Catalogue.DIELECTRICS.stream()
                    .map(Catalogue.Dielectric::name)
                    .toArray(String[]::new)));
    value.scope.notes.add(
        "Unless overridden, "
            + entry.name()
            + " has epsr "
            + Words.brief(entry.epsr())
            + " and tan_delta "
            + Words.brief(entry.lossTangent())
            + ", which hold at "
            + Words.ghz(entry.frequency())
            + " ("
            + entry.source()
            + ").");
    return entry;
  }

  private static MaterialModel model(Value value) {
    if (!value.isMapping()) {
      return value.at(() -> MaterialModel.constant(value.number()));
    }
    Fields fields = value.fields(MODELS);
    String kind = fields.oneOf(MODELS);
    return fields.get(kind).at(() -> model(kind, fields.get(kind)));
  }

  private static MaterialModel model(String kind, Value value) {
    return switch (kind) {
      case "debye" -> {
        Fields own = value.fields("infinite", "delta", "frequency");
        yield MaterialModel.debye(
            own.get("infinite").number(),
            own.get("delta").number(),
            own.get("frequency").frequency());
      }
      case "lorentz" -> {
        Fields own = value.fields("infinite", "delta", "frequency", "damping");
        yield MaterialModel.lorentz(
            own.get("infinite").number(),
            own.get("delta").number(),
            own.get("frequency").frequency(),
            own.get("damping").frequency());
      }
      case "drude" -> {
        Fields own = value.fields("infinite", "plasma", "damping");
        yield MaterialModel.drude(
            own.get("infinite").number(),
            own.get("plasma").frequency(),
            own.get("damping").frequency());
      }
      case "djordjevic_sarkar" -> {
        Fields own = value.fields("value", "tan_delta", "frequency", "from", "to");
        yield MaterialModel.djordjevicSarkar(
            own.get("value").number(),
            own.get("tan_delta").number(),
            own.get("frequency").frequency(),
            own.find("from").map(Value::frequency).orElse(LOWER_CORNER),
            own.find("to").map(Value::frequency).orElse(UPPER_CORNER));
      }
      default -> MaterialTable.read(value);
    };
  }
}
