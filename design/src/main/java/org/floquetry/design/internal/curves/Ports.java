package org.floquetry.design.internal.curves;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.design.InputException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.jspecify.annotations.Nullable;

/**
 * Which of a file's ports are which of a stack's waves.
 *
 * @param unpolarised whether nothing says which polarisation they are, so that TE stands in
 * @param assumed whether they are CST's defaults, which a model can change
 */
public record Ports(Map<String, Port> waves, boolean unpolarised, boolean assumed) {
  private static final Pattern OURS = Pattern.compile("(?i)(front|back)[-_ ,]*(te|tm)\\b.*");

  /** The first mode of port 1 or 2. */
  private static final Pattern PLAIN = Pattern.compile("(?i)(?:\\w*port)?([12])(?::1)?");

  /** The two plane waves of CST's Floquet ports: TE(0,0) is mode 1 and TM(0,0) mode 2. */
  private static final Pattern FLOQUET = Pattern.compile("(?i)z(min|max)(?:\\(([12])\\))?");

  private static final int MOST_LISTED = 12;

  /**
   * The ports as the user gave them, else as the file names them, else as CST has them by default,
   * else 1 in front and 2 behind.
   *
   * @param closed whether the stack ends in a wall, so that a port 2 cannot be its back
   */
  public static Ports of(
      CurveFile file, Map<String, String> given, @Nullable Polarisation wave, boolean closed) {
    Map<String, Port> waves = new LinkedHashMap<>();
    given.forEach((port, meaning) -> waves.put(find(file, port), meaning(meaning)));
    if (given.isEmpty()) {
      file.ports().forEach((port, name) -> named(name).ifPresent(found -> waves.put(port, found)));
    }
    boolean assumed = waves.isEmpty() && addFloquetPorts(file, waves);
    boolean plain = waves.isEmpty();
    if (plain) {
      file.ports()
          .forEach(
              (port, name) -> {
                Matcher number = PLAIN.matcher(name);
                if (!number.matches() || (closed && number.group(1).equals("2"))) {
                  throw ambiguous(file);
                }
                int side = Integer.parseInt(number.group(1));
                waves.put(port, Port.of(side, wave == null ? Polarisation.TE : wave));
              });
    }
    if (new HashSet<>(waves.values()).size() < waves.size()) {
      throw ambiguous(file);
    }
    return new Ports(waves, plain && wave == null, assumed);
  }

  /** Zmax is in front, as CST excites it by default, unless the file has Zmin alone. */
  private static boolean addFloquetPorts(CurveFile file, Map<String, Port> waves) {
    boolean hasZmax =
        file.ports().values().stream()
            .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith("zmax"));
    file.ports()
        .forEach(
            (port, name) -> {
              Matcher mode = FLOQUET.matcher(name);
              if (mode.matches()) {
                int side = hasZmax && mode.group(1).equalsIgnoreCase("min") ? 2 : 1;
                waves.put(
                    port,
                    Port.of(side, "2".equals(mode.group(2)) ? Polarisation.TM : Polarisation.TE));
              }
            });
    return !waves.isEmpty();
  }

  private static Optional<Port> named(String name) {
    Matcher words = OURS.matcher(name.strip());
    return words.matches()
        ? Optional.of(
            Port.valueOf((words.group(1) + "_" + words.group(2)).toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }

  private static Port meaning(String text) {
    return named(text)
        .orElseThrow(
            () ->
                new InputException(
                    "--port: '"
                        + text
                        + "' is no wave. Use front-TE, front-TM, back-TE or back-TM."));
  }

  private static String find(CurveFile file, String port) {
    List<String> found =
        file.ports().entrySet().stream()
            .filter(known -> known.getValue().equalsIgnoreCase(port))
            .map(Map.Entry::getKey)
            .toList();
    if (file.ports().containsKey(port)) {
      return port;
    }
    if (found.size() != 1) {
      throw new InputException(
          file.name() + ": It has no one port '" + port + "'. Choose from " + list(file) + ".");
    }
    return found.get(0);
  }

  private static InputException ambiguous(CurveFile file) {
    return new InputException(
        file.name()
            + ": Its ports are ambiguous: "
            + list(file)
            + ". Give each that you want its own wave, as in --port '"
            + file.ports().keySet().iterator().next()
            + "=front-TE'.");
  }

  private static String list(CurveFile file) {
    return file.ports().entrySet().stream()
            .limit(MOST_LISTED)
            .map(p -> p.getKey() + (p.getKey().equals(p.getValue()) ? "" : " = " + p.getValue()))
            .collect(Collectors.joining(", "))
        + (file.ports().size() > MOST_LISTED ? " and more" : "");
  }

  /** How the ports were taken, unless the file says so itself. */
  Optional<String> description(CurveFile file) {
    if (waves.entrySet().stream()
        .allMatch(
            p ->
                named(file.ports().getOrDefault(p.getKey(), ""))
                    .equals(Optional.of(p.getValue())))) {
      return Optional.empty();
    }
    return Optional.of(
        waves.entrySet().stream()
            .map(
                p ->
                    (assumed ? file.ports().get(p.getKey()) : p.getKey())
                        + (p.getValue().side() == 1 ? " = front-" : " = back-")
                        + p.getValue().polarisation())
            .collect(
                Collectors.joining(
                    ", ", assumed ? "Ports, assumed to be CST's defaults: " : "Ports: ", "")));
  }

  /** The refusal of unpolarised ports where the polarisation matters. */
  public static InputException needPolarisation(String file) {
    return new InputException(
        file
            + ": Its ports are ambiguous: it does not say which polarisation it holds, and the two"
            + " differ here. Give --polarisation TE or TM.");
  }
}
