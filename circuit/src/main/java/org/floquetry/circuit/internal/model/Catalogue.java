package org.floquetry.circuit.internal.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.floquetry.fft.DesignException;

/**
 * Common materials by name. Each has typical figures, which hold at the frequency of their source.
 */
public final class Catalogue {
  /** A dielectric, with the frequency of its figures in hertz. */
  public record Dielectric(
      String name, double epsr, double lossTangent, double frequency, String source) {}

  /** A metal, with its conductivity in siemens per metre at 0 Hz and 20 °C. */
  public record Conductor(String name, double conductivity) {}

  private static final String ROGERS = "Rogers data sheet, design value";
  private static final String EVONIK = "Evonik data sheet";
  private static final String POZAR = "Pozar, Microwave Engineering, appendix G";

  /** The source of all the metals. */
  public static final String METALS_SOURCE = "Pozar, Microwave Engineering, appendix F";

  public static final List<Dielectric> DIELECTRICS =
      List.of(
          new Dielectric("fr4", 4.4, 0.02, 1e9, "customary figures, as boards vary by 10 %"),
          new Dielectric("ro3003", 3.0, 0.001, 10e9, ROGERS),
          new Dielectric("ro4003c", 3.55, 0.0027, 10e9, ROGERS),
          new Dielectric("ro4350b", 3.66, 0.0037, 10e9, ROGERS),
          new Dielectric("rt5880", 2.2, 0.0009, 10e9, ROGERS),
          new Dielectric("rohacell31hf", 1.046, 0.0017, 10e9, EVONIK),
          new Dielectric("rohacell51hf", 1.067, 0.0041, 10e9, EVONIK),
          new Dielectric("rohacell71hf", 1.093, 0.0038, 10e9, EVONIK),
          new Dielectric("styrofoam", 1.03, 0.0001, 3e9, POZAR),
          new Dielectric("ptfe", 2.08, 0.0004, 10e9, POZAR),
          new Dielectric("polyethylene", 2.25, 0.0004, 10e9, POZAR),
          new Dielectric("polystyrene", 2.54, 0.00033, 10e9, POZAR),
          new Dielectric("fused_quartz", 3.78, 0.0001, 10e9, POZAR));

  public static final List<Conductor> METALS =
      List.of(
          new Conductor("silver", 6.173e7),
          new Conductor("copper", 5.813e7),
          new Conductor("gold", 4.098e7),
          new Conductor("aluminium", 3.816e7),
          new Conductor("brass", 2.564e7),
          new Conductor("stainless_steel", 1.1e6),
          new Conductor("nichrome", 1e6));

  private Catalogue() {}

  public static Dielectric dielectric(String name) {
    return find(name, DIELECTRICS, Dielectric::name);
  }

  public static Conductor metal(String name) {
    return find(name, METALS, Conductor::name);
  }

  private static <T> T find(String name, List<T> entries, Function<T, String> names) {
    return entries.stream()
        .filter(entry -> names.apply(entry).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new DesignException(
                    "'"
                        + name
                        + "' is not known. Give one of "
                        + entries.stream().map(names).collect(Collectors.joining(", "))
                        + "."));
  }
}
