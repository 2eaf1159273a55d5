package org.floquetry.design.internal.stackfile;

import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.lumped.Neighbourhood;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.UnitKind;
import org.floquetry.design.internal.yaml.Value;

/** Reads the circuit under {@code lumped}. */
final class LumpedKeys {
  private static final List<String> PARTS =
      List.of(
          "series",
          "parallel",
          "r_ohm",
          "r_kohm",
          "l_ph",
          "l_nh",
          "l_uh",
          "c_ff",
          "c_pf",
          "c_nf",
          "harmonic",
          "patches",
          "grid");
  private static final List<String> WAVES = List.of("te", "tm");
  private static final List<String> RULES = List.of("period", "substrate", "alpha");
  private static final int HIGHEST_HARMONIC = 1000;

  private LumpedKeys() {}

  static LumpedScreen read(Value value) {
    Fields fields = value.fields(Stream.of(PARTS, WAVES, RULES).flatMap(List::stream).toList());
    // The averaged models have their own rules.
    fields.forbid("patches", RULES);
    fields.forbid("grid", RULES);
    WAVES.forEach(wave -> fields.forbid(wave, PARTS));
    LumpedScreen circuit =
        fields.has("te") || fields.has("tm")
            ? LumpedScreen.polarised(single(fields.get("te")), single(fields.get("tm")))
            : single(fields);
    return value.at(() -> withRules(circuit, fields));
  }

  private static LumpedScreen withRules(LumpedScreen circuit, Fields fields) {
    LumpedScreen screen = circuit;
    if (fields.has("period")) {
      screen = screen.scaledFromPeriod(fields.length("period"));
    }
    if (fields.has("substrate")) {
      Value rule = fields.get("substrate");
      if (rule.isMapping()) {
        screen = screen.withSubstrateRule(rule.fields("exponent").get("exponent").number());
      } else if (rule.flag()) {
        screen = screen.withSubstrateRule(Neighbourhood.USUAL_EXPONENT);
      }
    }
    return fields.has("alpha") ? screen.withAngleRule(fields.get("alpha").number()) : screen;
  }

  private static LumpedScreen single(Value value) {
    return single(value.fields(PARTS));
  }

  private static LumpedScreen single(Fields fields) {
    if (PARTS.stream().filter(fields::has).count() > 1) {
      throw fields
          .owner()
          .fault(
              "It does not say how these parts are joined. Put them under 'series' or 'parallel'.");
    }
    String key = fields.oneOf(PARTS);
    return part(key, fields.get(key));
  }

  private static LumpedScreen part(String key, Value value) {
    return value.at(
        () ->
            switch (key) {
              case "series" -> LumpedScreen.series(parts(value));
              case "parallel" -> LumpedScreen.parallel(parts(value));
              case "r_ohm", "r_kohm" ->
                  LumpedScreen.resistor(size(key, value, UnitKind.RESISTANCE));
              case "l_ph", "l_nh", "l_uh" ->
                  LumpedScreen.inductor(size(key, value, UnitKind.INDUCTANCE));
              case "c_ff", "c_pf", "c_nf" ->
                  LumpedScreen.capacitor(size(key, value, UnitKind.CAPACITANCE));
              case "patches" -> LumpedScreen.patches(value.fields("gap").length("gap"));
              case "grid" -> LumpedScreen.grid(value.fields("width").length("width"));
              default -> harmonic(value.fields("wave", "m", "n", "factor"));
            });
  }

  /** An element in SI units. Its key ends in the unit of a bare number. */
  private static double size(String key, Value value, UnitKind kind) {
    double unit = kind.size(key.substring(key.indexOf('_') + 1)).orElseThrow();
    return value.number(kind, unit) * unit;
  }

  /** A list of parts, or a mapping of parts that are all of different kinds. */
  private static LumpedScreen[] parts(Value value) {
    Stream<LumpedScreen> parts =
        value.isList()
            ? value.items().stream().map(LumpedKeys::single)
            : value.fields(PARTS).entries().entrySet().stream()
                .map(entry -> part(entry.getKey(), entry.getValue()));
    return parts.toArray(LumpedScreen[]::new);
  }

  private static LumpedScreen harmonic(Fields fields) {
    return LumpedScreen.harmonic(
        Polarisation.valueOf(fields.get("wave").word("TE", "TM")),
        fields.get("m").whole(-HIGHEST_HARMONIC, HIGHEST_HARMONIC),
        fields.get("n").whole(-HIGHEST_HARMONIC, HIGHEST_HARMONIC),
        fields.get("factor").number());
  }
}
