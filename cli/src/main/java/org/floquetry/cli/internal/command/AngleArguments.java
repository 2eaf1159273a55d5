package org.floquetry.cli.internal.command;

import java.util.OptionalDouble;
import org.floquetry.design.AngleChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that works at one angle of incidence. */
final class AngleArguments {
  @Option(
      names = "--theta",
      paramLabel = "DEGREES",
      description = "The one theta to use, where there are several.")
  private @Nullable Double theta;

  @Option(
      names = "--phi",
      paramLabel = "DEGREES",
      description = "The one phi to use, where there are several.")
  private @Nullable Double phi;

  AngleChoice choice() {
    return new AngleChoice(radians(theta), radians(phi));
  }

  private static OptionalDouble radians(@Nullable Double degrees) {
    return degrees == null ? OptionalDouble.empty() : OptionalDouble.of(Math.toRadians(degrees));
  }
}
