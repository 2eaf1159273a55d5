package org.floquetry.cli.internal.stackfile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.HalfSpaces;

/** Reads what lies before and behind a stack, for the outputs that describe it. */
public final class Sides {
  private Sides() {}

  public static HalfSpaces of(Design design) {
    Fields top = top(design);
    return new HalfSpaces(
        medium(top, "front"),
        design.closed() ? Optional.empty() : Optional.of(medium(top, "back")));
  }

  /** The word under {@code back} that closes a design, such as ground or magnetic. */
  public static String wall(Design design) {
    Value back = top(design).get("back");
    return back.isMapping() ? String.join(", ", back.entries().keySet()) : back.text();
  }

  private static Fields top(Design design) {
    Map<String, String> settings = new HashMap<>();
    design.parameters().forEach((name, value) -> settings.put(name, value.toString()));
    return design.file().top(settings);
  }

  private static Medium medium(Fields top, String side) {
    return top.find(side)
        .map(value -> Items.medium(value.fields(Items.MEDIUM)))
        .orElse(Medium.VACUUM);
  }
}
