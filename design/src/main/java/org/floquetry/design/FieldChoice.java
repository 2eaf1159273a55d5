package org.floquetry.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;

/** Which fields {@link Design#fields} is to find. The incident wave has 1 V/m. Immutable. */
public final class FieldChoice {
  /** A TE wave from the front in the middle of the band, every screen, and a cut along its E. */
  public static final FieldChoice DEFAULT = new FieldChoice();

  OptionalDouble hertz = OptionalDouble.empty();
  AngleChoice angle = AngleChoice.NONE;
  String wave = "TE";
  int side = 1;
  List<Integer> screens = List.of();
  Optional<Quantity> quantity = Optional.empty();
  Optional<Axis> normal = Optional.empty();
  double offset;
  int samples = 160;

  private FieldChoice() {}

  private FieldChoice with(Consumer<FieldChoice> change) {
    FieldChoice copy = new FieldChoice();
    copy.hertz = hertz;
    copy.angle = angle;
    copy.wave = wave;
    copy.side = side;
    copy.screens = screens;
    copy.quantity = quantity;
    copy.normal = normal;
    copy.offset = offset;
    copy.samples = samples;
    change.accept(copy);
    return copy;
  }

  /** Picks the frequency in hertz, which may lie outside the stack file's band. */
  public FieldChoice withFrequency(double frequency) {
    return with(copy -> copy.hertz = OptionalDouble.of(frequency));
  }

  /** Picks the direction of incidence. */
  public FieldChoice at(AngleChoice direction) {
    return with(copy -> copy.angle = direction);
  }

  /** Picks the incident wave: {@code TE}, {@code TM}, {@code LHCP} or {@code RHCP}. */
  public FieldChoice withWave(String name) {
    return with(copy -> copy.wave = name);
  }

  /** Lets the wave come from the back. */
  public FieldChoice fromBack() {
    return with(copy -> copy.side = 2);
  }

  /** Picks screens, counted from 1 at the front. */
  public FieldChoice withScreens(List<Integer> numbers) {
    return with(copy -> copy.screens = List.copyOf(numbers));
  }

  /** Picks E or J for all screens. By default an aperture shows E, and a patch J. */
  public FieldChoice withQuantity(Quantity shown) {
    return with(copy -> copy.quantity = Optional.of(shown));
  }

  /** Puts the cut where x or y has this value, in metres. */
  public FieldChoice withCut(Axis axis, double position) {
    return with(
        copy -> {
          copy.normal = Optional.of(axis);
          copy.offset = position;
        });
  }

  /** Sets the number of steps across the cell. The field is blurred over two of them. */
  public FieldChoice withSamples(int steps) {
    return with(copy -> copy.samples = steps);
  }
}
