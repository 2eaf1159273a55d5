package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.profile.Corners;
import org.floquetry.profile.Profiles;

/** Reads the list under {@code stack}, with its repeats written out. */
final class Items {
  private static final List<String> KINDS =
      List.of("aperture", "patch", "lumped", "layer", "repeat");
  private static final List<String> ELEMENTS =
      Stream.concat(Stream.of("map"), Shapes.NAMES.stream()).toList();
  static final List<String> BESIDE_A_SHAPE =
      Stream.of(
              Shapes.PLACING,
              List.of("profile", "order", "corners", "thickness", "fill"),
              MetalKeys.KEYS)
          .flatMap(List::stream)
          .toList();
  private static final int MOST_ITEMS = 12_000;
  private static final int MOST_NESTING = 8;

  /** Like elements are one object, so that they share their profiles. */
  private final Map<String, Item.Drawing> elements = new HashMap<>();

  List<Item> read(Value list, int nesting) {
    List<Item> items = new ArrayList<>();
    for (Value entry : list.items()) {
      Fields fields = entry.fields(KINDS);
      String kind = fields.oneOf(KINDS);
      Value value = fields.get(kind);
      switch (kind) {
        case "layer" -> items.add(layer(value));
        case "lumped" -> items.add(new Item.Lumped(value.place(), LumpedKeys.read(value)));
        case "repeat" -> items.addAll(repeat(value, nesting));
        default -> items.add(screen(value, kind.equals("aperture")));
      }
      checkCount(entry, items.size());
    }
    return items;
  }

  private static void checkCount(Value where, long count) {
    if (count > MOST_ITEMS) {
      throw where.fault("The stack has over " + MOST_ITEMS + " items. Shorten it.");
    }
  }

  private List<Item> repeat(Value value, int nesting) {
    if (nesting >= MOST_NESTING) {
      throw value.fault("'repeat' nests over " + MOST_NESTING + " deep. Flatten it.");
    }
    Fields fields = value.fields("times", "stack");
    int times = fields.get("times").whole(0, MOST_ITEMS);
    List<Item> once = read(fields.get("stack"), nesting + 1);
    checkCount(value, (long) times * once.size());
    return Stream.generate(() -> once).limit(times).flatMap(List::stream).toList();
  }

  static Item layer(Value value) {
    Fields fields =
        value.fields(Stream.concat(Stream.of("thickness"), MaterialKeys.ALL.stream()).toList());
    return new Item.Layer(
        fields.get("thickness").place(), fields.length("thickness"), MaterialKeys.read(fields));
  }

  private Item screen(Value value, boolean aperture) {
    Fields fields =
        value.fields(Stream.concat(ELEMENTS.stream(), BESIDE_A_SHAPE.stream()).toList());
    String kind = fields.oneOf(ELEMENTS);
    fields.forbid("map", List.of("profile", "order"));
    String likeness =
        aperture
            + kind
            + Stream.of(kind, "profile", "order")
                .map(key -> fields.find(key).map(Value::canonical))
                .toList();
    Item.Drawing element =
        elements.computeIfAbsent(
            likeness,
            key ->
                kind.equals("map")
                    ? Maps.read(fields.get(kind), aperture)
                    : new Item.Drawing(kind, drawn(kind, fields), List.of()));
    Profiles cornered =
        fields
            .find("corners")
            .map(key -> withCorners(element.profiles(), key))
            .orElse(element.profiles());
    Profiles placed = value.at(() -> Placing.of(fields).apply(cornered));
    Metal metal = metal(fields);
    return new Item.Screen(
        value.place(),
        aperture,
        element,
        placed,
        value.at(() -> MetalKeys.read(fields, metal.thickness())),
        metal);
  }

  private static Profiles withCorners(Profiles profiles, Value value) {
    Corners corners = value.word("joined", "open").equals("joined") ? Corners.JOINED : Corners.OPEN;
    return value.at(() -> profiles.withCorners(corners));
  }

  private static Metal metal(Fields fields) {
    if (fields.has("fill") && !fields.has("thickness")) {
      throw fields
          .get("fill")
          .fault("A flat screen has no fill. Give it a 'thickness', or remove this.");
    }
    return new Metal(
        fields.find("thickness").map(Value::length).orElse(0.0),
        fields.find("fill").map(fill -> MaterialKeys.read(fill.fields(MaterialKeys.PLAIN))));
  }

  private static Profiles drawn(String kind, Fields fields) {
    Value value = fields.get(kind);
    if (fields.has("order") && !(kind.equals("ring") && fields.has("profile"))) {
      throw fields
          .get("order")
          .fault("'order' belongs to a ring with 'profile: classic'. Add that, or remove it.");
    }
    if (!fields.has("profile")) {
      return Profiles.of(Shapes.named(kind, value));
    }
    Value profile = fields.get("profile");
    String[] names =
        profile.items().stream()
            .map(name -> name.word("classic", "cosine", "odd", "te", "tm"))
            .toArray(String[]::new);
    Profiles pinned = profile.at(() -> Profiles.pinned(Shapes.named(kind, value), names));
    if (!fields.has("order")) {
      return pinned;
    }
    double[] radii = Shapes.lengths(value, "inner", "outer");
    return Profiles.pinnedRing(radii[0], radii[1], fields.get("order").whole(0, 40));
  }
}
