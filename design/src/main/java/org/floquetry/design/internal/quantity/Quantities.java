package org.floquetry.design.internal.quantity;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.design.InputException;

/** The grammar of the names of quantities, which docs/quantities.md describes. */
public final class Quantities {
  /** The remedy for a name that is not known. */
  public static final String ADVICE =
      "Give an S-parameter with _dB, _power, _abs, _deg or _unwrapped_deg, as in S21_TE_TE_dB or,"
          + " for an order, S11_m1_n0_TE_TE_dB. Or give a name like absorbed_TM, AR21_TE_dB,"
          + " IPD_TE_deg or S21_TE_over_TM_dB.";

  static final String SHARE = "Share of the power";

  private static final String WAVE = "_(TE|TM|LHCP|RHCP|H|V)";
  private static final String ORDER = "(?:_m(-?\\d{1,4})_n(-?\\d{1,4}))?";
  private static final Pattern CAPITALS = Pattern.compile("(s|ar|z)\\d+|ipd|te|tm|[lr]hcp|h|v");

  /** Each family of names, with what makes a quantity of the groups in one. */
  private static final Map<Pattern, Function<MatchResult, Optional<NamedQuantity>>> FAMILIES =
      Map.of(
          Pattern.compile("S([12])([12])" + ORDER + WAVE + WAVE + "_(\\w+)"),
              Quantities::scattering,
          Pattern.compile("S([12])([12])_TE_over_TM_(dB|abs|deg|unwrapped_deg)"), Quantities::ratio,
          Pattern.compile("AR([12])([12])" + ORDER + WAVE + "_dB"), Quantities::axialRatio,
          Pattern.compile("IPD" + WAVE + "_(deg|unwrapped_deg)"), Quantities::insertionPhaseDelay,
          Pattern.compile("(reflected|transmitted)" + ORDER + WAVE), Quantities::power,
          Pattern.compile("absorbed" + WAVE), Quantities::absorbed,
          Pattern.compile("absorbed_(TE|TM)_(\\w+)"), Quantities::absorbedByItem,
          Pattern.compile("Z([12])_(TE|TM)_ohm_(re|im)"), Quantities::impedance);

  private Quantities() {}

  /** The quantity that a user names, in any letter case. */
  public static Optional<NamedQuantity> find(String typed) {
    String name = spelt(typed);
    return FAMILIES.entrySet().stream()
        .flatMap(
            family -> {
              Matcher parts = family.getKey().matcher(name);
              return parts.matches() ? family.getValue().apply(parts).stream() : Stream.empty();
            })
        .findFirst();
  }

  /** One that is known to exist. */
  public static NamedQuantity named(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException(name));
  }

  /** A name in the letter case that outputs use. */
  public static String spelt(String typed) {
    return Stream.of(typed.strip().toLowerCase(Locale.ROOT).split("_", -1))
        .map(word -> CAPITALS.matcher(word).matches() ? word.toUpperCase(Locale.ROOT) : word)
        .map(word -> word.equals("db") ? "dB" : word)
        .collect(Collectors.joining("_"));
  }

  private static int number(MatchResult name, int group) {
    return name.group(group) == null ? 0 : Integer.parseInt(name.group(group));
  }

  /** The name without its ending, which is the last group. */
  private static String stem(MatchResult name) {
    return name.group().substring(0, name.start(name.groupCount()) - 1);
  }

  private static String block(MatchResult name) {
    return "S" + name.group(1) + name.group(2);
  }

  /** That of a name whose first groups are the two sides and the order. */
  private static Optional<Route> route(MatchResult name, int waveIn) {
    return Optional.of(
            new Route(
                number(name, 1),
                number(name, 3),
                number(name, 4),
                number(name, 2),
                WaveState.valueOf(name.group(waveIn))))
        .filter(route -> route.inSide() == 1 || name.group(3) == null);
  }

  private static Optional<NamedQuantity> scattering(MatchResult name) {
    WaveState out = WaveState.valueOf(name.group(5));
    return route(name, 6)
        .flatMap(
            route ->
                ComplexPart.ending(name.group(7))
                    .map(
                        part ->
                            new NamedQuantity(
                                name.group(),
                                stem(name),
                                part.axis(block(name)),
                                part.scale,
                                Optional.of(route),
                                part.of((wave, index) -> route.amplitude(wave, index, out)))));
  }

  private static Optional<NamedQuantity> ratio(MatchResult name) {
    Route te = new Route(number(name, 1), 0, 0, number(name, 2), WaveState.TE);
    Route tm = new Route(number(name, 1), 0, 0, number(name, 2), WaveState.TM);
    ComplexPart.Source ratio =
        (wave, index) -> {
          Phasor below = tm.amplitude(wave, index, WaveState.TM);
          return below.abs() < ComplexPart.WEAKEST
              ? new Phasor(Double.NaN, Double.NaN)
              : te.amplitude(wave, index, WaveState.TE).over(below);
        };
    // A difference is often small, so its axis spans the values and no more.
    return ComplexPart.ending(name.group(3))
        .map(
            part ->
                new NamedQuantity(
                    name.group(),
                    stem(name),
                    part.axis("TE / TM"),
                    part.scale == NamedQuantity.Scale.LEVEL
                        ? NamedQuantity.Scale.PLAIN
                        : part.scale,
                    Optional.of(te),
                    part.of(ratio)));
  }

  private static Optional<NamedQuantity> axialRatio(MatchResult name) {
    return route(name, 5)
        .map(
            route ->
                new NamedQuantity(
                    name.group(),
                    name.group().replace("_dB", ""),
                    "Axial ratio of " + block(name) + " (dB)",
                    NamedQuantity.Scale.AXIAL_RATIO,
                    Optional.of(route),
                    route::axialRatio));
  }

  private static Optional<NamedQuantity> insertionPhaseDelay(MatchResult name) {
    Route route = new Route(2, 0, 0, 1, WaveState.valueOf(name.group(1)));
    ComplexPart.Source lag =
        (wave, index) ->
            wave.planes()
                .inserted(
                    route.amplitude(wave, index, route.in()),
                    wave.incidence(),
                    wave.frequency(index))
                .conjugate();
    return ComplexPart.ending(name.group(2))
        .map(
            part ->
                new NamedQuantity(
                    name.group(),
                    stem(name),
                    "Insertion phase delay (°)",
                    part.scale,
                    Optional.of(route),
                    part.of(lag)));
  }

  private static Optional<NamedQuantity> power(MatchResult name) {
    Route route =
        new Route(
            name.group(1).equals("reflected") ? 1 : 2,
            number(name, 2),
            number(name, 3),
            1,
            WaveState.valueOf(name.group(4)));
    return name.group(2) == null
        ? share(name, Optional.empty(), route::totalPower)
        : share(name, Optional.of(route), route::power);
  }

  private static Optional<NamedQuantity> absorbed(MatchResult name) {
    Route back = new Route(1, 0, 0, 1, WaveState.valueOf(name.group(1)));
    Route through = new Route(2, 0, 0, 1, back.in());
    return share(
        name,
        Optional.empty(),
        (wave, index) -> 1 - back.totalPower(wave, index) - through.totalPower(wave, index));
  }

  private static Optional<NamedQuantity> absorbedByItem(MatchResult name) {
    Polarisation incident = Polarisation.valueOf(name.group(1));
    String item = name.group(2);
    return share(
        name,
        Optional.empty(),
        (wave, index) -> {
          if (!wave.absorbers().contains(item)) {
            throw new InputException(
                name.group()
                    + (wave.absorbers().isEmpty()
                        ? ": The share of each item was not found. Add 'absorption: true' to the"
                            + " stack file."
                        : ": The stack has no '"
                            + item
                            + "'. Name one of "
                            + String.join(", ", wave.absorbers())
                            + "."));
          }
          return wave.absorbed(index, incident, item);
        });
  }

  private static Optional<NamedQuantity> share(
      MatchResult name, Optional<Route> route, NamedQuantity.Formula formula) {
    return Optional.of(
        new NamedQuantity(
            name.group(), name.group(), SHARE, NamedQuantity.Scale.PLAIN, route, formula));
  }

  private static Optional<NamedQuantity> impedance(MatchResult name) {
    Port port = Port.of(number(name, 1), Polarisation.valueOf(name.group(2)));
    ComplexPart.Source ohms =
        (wave, index) ->
            wave.planes().sides().impedance(port, wave.incidence(), wave.frequency(index));
    return ComplexPart.ending(name.group(3))
        .map(
            part ->
                new NamedQuantity(
                    name.group(),
                    stem(name),
                    part.axis("Z (Ω)"),
                    part.scale,
                    Optional.empty(),
                    part.of(ohms)));
  }
}
