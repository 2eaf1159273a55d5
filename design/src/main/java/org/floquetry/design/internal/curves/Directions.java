package org.floquetry.design.internal.curves;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.InputException;
import org.floquetry.fft.DesignException;
import org.floquetry.importer.internal.curves.Trace;

/** Matches the angles that a file states, or a user picks, to those of a stack. */
public final class Directions {
  /** In radians. Floquetry's Touchstone files give an angle to four digits. */
  private static final double TOLERANCE = 1e-3;

  /** The names that CST, HFSS's users and Floquetry give the angles, such as scan_theta. */
  private static final String NAME =
      "(?i)\\$?(?:(?:scan|inc)[_ ]?)?@(?:[_ ]?(?:scan|inc))?(?:[_ ](?:deg|rad))?";

  private static final Pattern THETA = Pattern.compile(NAME.replace("@", "theta"));
  private static final Pattern PHI = Pattern.compile(NAME.replace("@", "phi"));

  private Directions() {}

  /** The angles that a trace states. A bare phi with no theta may be any angle of the drawing. */
  static AngleChoice statedBy(Trace trace) {
    OptionalDouble theta = angle(trace, THETA);
    boolean bare =
        theta.isEmpty() && trace.variation().keySet().stream().anyMatch("phi"::equalsIgnoreCase);
    return new AngleChoice(theta, bare ? OptionalDouble.empty() : angle(trace, PHI));
  }

  /** Of several such names the longest counts, so scan_theta before theta. */
  private static OptionalDouble angle(Trace trace, Pattern name) {
    return trace.variation().entrySet().stream()
        .filter(setting -> name.matcher(setting.getKey()).matches())
        .sorted(Comparator.comparingInt(setting -> -setting.getKey().length()))
        .flatMapToDouble(
            setting -> {
              boolean radians =
                  (setting.getKey() + setting.getValue()).toLowerCase(Locale.ROOT).contains("rad");
              return Variations.number(setting.getValue()).stream()
                  .map(value -> radians ? value : Math.toRadians(value));
            })
        .findFirst();
  }

  static AngleChoice of(Incidence incidence) {
    return new AngleChoice(
        OptionalDouble.of(incidence.theta()), OptionalDouble.of(incidence.phi()));
  }

  /** Whether two choices differ in no angle that both give. */
  static boolean agree(AngleChoice one, AngleChoice other) {
    return distance(one, other) < TOLERANCE;
  }

  private static double distance(AngleChoice one, AngleChoice other) {
    return Math.hypot(distance(one.theta(), other.theta()), distance(one.phi(), other.phi()));
  }

  private static double distance(OptionalDouble one, OptionalDouble other) {
    return one.isEmpty() || other.isEmpty()
        ? 0
        : Math.IEEEremainder(one.getAsDouble() - other.getAsDouble(), 2 * Math.PI);
  }

  /** A choice, with the angles that it leaves open taken from another. */
  static AngleChoice filled(AngleChoice choice, AngleChoice rest) {
    return new AngleChoice(
        choice.theta().isPresent() ? choice.theta() : rest.theta(),
        choice.phi().isPresent() ? choice.phi() : rest.phi());
  }

  /**
   * The one direction that a choice leaves of a stack's. It need not be among them.
   *
   * @param name the file that a refusal names
   */
  public static Incidence one(AngleChoice choice, List<Incidence> incidences, String name) {
    List<AngleChoice> left =
        incidences.stream().map(each -> filled(choice, of(each))).distinct().toList();
    if (left.size() > 1) {
      throw several(
          name + ": One direction is needed, and the stack's 'incidence' gives several", left);
    }
    AngleChoice picked = left.get(0);
    try {
      Incidence wanted = new Incidence(picked.theta().orElseThrow(), picked.phi().orElseThrow());
      // The stack's own has all its digits.
      return incidences.stream()
          .filter(each -> agree(picked, of(each)))
          .min(Comparator.comparingDouble(each -> distance(picked, of(each))))
          .orElse(wanted);
    } catch (DesignException refusal) {
      throw new InputException(
          name + ": " + refusal.getMessage() + " --theta and --phi overrule the file's.");
    }
  }

  /** The refusal of several directions, with the option that picks among them. */
  static InputException several(String cause, List<AngleChoice> choices) {
    AngleChoice first = choices.get(0);
    String options =
        option("--theta", first.theta(), choices.stream().map(AngleChoice::theta))
            + option("--phi", first.phi(), choices.stream().map(AngleChoice::phi));
    return new InputException(cause + ": " + list(choices) + ". Pick one, as with" + options + ".");
  }

  private static String option(String flag, OptionalDouble first, Stream<OptionalDouble> all) {
    return all.distinct().count() > 1
        ? " " + flag + "=" + Words.exact(Math.toDegrees(first.orElse(0)))
        : "";
  }

  static String list(List<AngleChoice> choices) {
    return Variations.list(choices.stream().map(Directions::words).toList(), "; ");
  }

  static String words(AngleChoice choice) {
    return Stream.concat(words("θ", choice.theta()), words("φ", choice.phi()))
        .collect(Collectors.joining(", "));
  }

  private static Stream<String> words(String symbol, OptionalDouble radians) {
    return radians.stream()
        .mapToObj(angle -> symbol + " = " + Words.exact(Math.toDegrees(angle)) + "°");
  }
}
