package org.floquetry.design.internal.stackfile;

import static org.floquetry.base.internal.runtime.Words.mm;

import java.nio.file.Path;
import java.util.Map;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.UnitNames;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.profile.Drawing;
import org.floquetry.profile.Shape;

/** Reads the shape {@code dxf}, and checks its unit against the lattice. */
final class Drawings {
  /** A drawing this much larger or smaller than the period is likely in another unit. */
  private static final double IMPLAUSIBLE = 20;

  private Drawings() {}

  static Shape read(Value value) {
    Fields fields =
        value.isScalar()
            ? new Fields(value, Map.of("file", value))
            : value.fields("file", "layer", "unit");
    Path file = fields.get("file").file();
    value.scope.drawings.add(file);
    Drawing drawing =
        fields.has("layer") ? Drawing.read(file, fields.get("layer").text()) : Drawing.read(file);
    value.scope.notes.addAll(drawing.notes());
    drawing.warnings().forEach(warning -> value.scope.warnings.add(value.place() + ": " + warning));
    if (fields.has("unit")) {
      return drawing.shape(UnitNames.metres(fields.get("unit")));
    }
    double unit = drawing.unit().orElse(value.scope.metres);
    double size = unit * drawing.size();
    String asRead =
        file
            + (drawing.unit().isPresent()
                ? " states a unit of "
                : " states no unit, and is read in units of ")
            + mm(unit)
            + ", which makes it "
            + mm(size)
            + " across in a period of "
            + mm(value.scope.period)
            + ". Set 'unit' to confirm or change that.";
    if (size > IMPLAUSIBLE * value.scope.period) {
      throw value.fault(asRead);
    }
    if (drawing.unit().isEmpty() || size < value.scope.period / IMPLAUSIBLE) {
      value.scope.warnings.add(value.place() + ": " + asRead);
    }
    return drawing.shape(unit);
  }
}
