package org.floquetry.design.internal.stackfile;

import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;

/** The keys that scale, then turn, then shift a shape. */
record Placing(double scaleX, double scaleY, double angle, double shiftX, double shiftY) {
  static final Placing NONE = new Placing(1, 1, 0, 0, 0);

  static Placing of(Fields fields) {
    double[] scale =
        fields
            .find("scale")
            .map(v -> v.isList() ? v.pair(Value::number) : new double[] {v.number(), v.number()})
            .orElse(new double[] {1, 1});
    double[] shift = fields.find("shift").map(v -> v.pair()).orElse(new double[2]);
    return new Placing(
        scale[0],
        scale[1],
        fields.find("rotate").map(Value::angle).orElse(0.0),
        shift[0],
        shift[1]);
  }

  Shape apply(Shape shape) {
    return shape.scaled(scaleX, scaleY).rotated(angle).shifted(shiftX, shiftY);
  }

  Profiles apply(Profiles profiles) {
    return profiles.scaled(scaleX, scaleY).rotated(angle).shifted(shiftX, shiftY);
  }
}
