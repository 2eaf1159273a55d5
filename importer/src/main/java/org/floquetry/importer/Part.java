package org.floquetry.importer;

import java.nio.file.Path;
import java.util.Optional;

/** One file of a phasor that was exported in pieces, for {@link FieldMaps#join}. Immutable. */
public final class Part {
  private final Path file;
  private final Role role;
  private final double phase;
  private final Optional<Axis> component;

  private Part(Path file, Role role, double phase, Optional<Axis> component) {
    this.file = file;
    this.role = role;
    this.phase = phase;
    this.component = component;
  }

  /** A file with the whole phasor of one or more components. */
  public static Part of(Path file) {
    return new Part(file, Role.WHOLE, 0, Optional.empty());
  }

  /** A file with the real part. */
  public static Part real(Path file) {
    return atPhase(file, 0);
  }

  /** A file with the imaginary part. */
  public static Part imaginary(Path file) {
    return new Part(file, Role.IMAGINARY, 0, Optional.empty());
  }

  /** A file with the real field at the instant when ωt is this phase. */
  public static Part atPhase(Path file, double radians) {
    if (!Double.isFinite(radians)) {
      throw new IllegalArgumentException("a phase must be finite");
    }
    return new Part(file, Role.SNAPSHOT, radians, Optional.empty());
  }

  /** Says which component, in the file's own frame, this part supplies. */
  public Part withComponent(Axis axis) {
    return new Part(file, role, phase, Optional.of(axis));
  }

  Path file() {
    return file;
  }

  boolean isWhole() {
    return role == Role.WHOLE;
  }

  /** The phase p for which this part is Re(F exp(jp)), with F under exp(+jωt). */
  double phase(TimeConvention convention) {
    if (role != Role.IMAGINARY) {
      return phase;
    }
    return convention == TimeConvention.ENGINEERING ? -Math.PI / 2 : Math.PI / 2;
  }

  ReadOptions narrow(ReadOptions options) {
    return component.isPresent() ? options.withComponent(component.get()) : options;
  }

  private enum Role {
    WHOLE,
    SNAPSHOT,
    IMAGINARY
  }
}
