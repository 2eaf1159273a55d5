package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.design.internal.yaml.ElementGrid;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.profile.Corners;
import org.floquetry.profile.Profiles;

/** Reads an aperture or a patch: one map or shape, or several under {@code elements}. */
final class ScreenKeys {
  private static final List<String> DRAWINGS = joined(List.of("map"), Shapes.NAMES);

  /** The keys that belong to one map or shape, and those that belong to the whole screen. */
  private static final List<String> OF_ONE = List.of("profile", "order", "corners", "loads");

  private static final List<String> OF_ALL = List.of("thickness", "fill", "lattice");
  private static final List<String> OF_EITHER = joined(Shapes.PLACING, MetalKeys.KEYS);
  static final List<String> BESIDE_A_SHAPE = joined(OF_EITHER, joined(OF_ONE, OF_ALL));
  private static final List<String> CONTENTS = joined(DRAWINGS, List.of("elements"));
  private static final List<String> IN_SCREEN = joined(CONTENTS, BESIDE_A_SHAPE);
  private static final List<String> IN_ELEMENT =
      joined(joined(DRAWINGS, OF_EITHER), joined(OF_ONE, List.of("grid")));

  /** Like drawings are one object, so that they share their profiles. */
  private final Map<String, Item.Drawing> drawings = new HashMap<>();

  /** An element, placed in the frame of its screen. */
  private record Element(Item.Drawing drawing, Profiles placed, Item.Extras parts) {}

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  Item read(Value value, boolean aperture) {
    Fields fields = value.fields(IN_SCREEN);
    Optional<Lattice> own = fields.find("lattice").map(StackFile::lattice);
    Optional<Lattice> ofStack = value.scope.lattice;
    value.scope.lattice = own.or(() -> ofStack);
    Metal metal = metal(fields);
    boolean several = fields.oneOf(CONTENTS).equals("elements");
    List<Element> elements =
        several
            ? elements(fields, aperture, metal.thickness())
            : List.of(element(fields, aperture, Optional.empty()));
    value.scope.lattice = ofStack;
    Item.Drawing drawing =
        several ? together(fields.get("elements"), elements) : elements.get(0).drawing;
    return new Item.Screen(
        value.place(),
        aperture,
        drawing,
        several
            ? value.at(() -> Placing.of(fields).apply(drawing.profiles()))
            : elements.get(0).placed,
        value.at(() -> MetalKeys.read(fields, metal.thickness())),
        metal,
        own,
        elements.stream().map(Element::parts).toList());
  }

  private static Item.Drawing together(Value list, List<Element> elements) {
    return new Item.Drawing(
        elements.stream()
            .map(one -> one.drawing.kind())
            .distinct()
            .collect(Collectors.joining(", ")),
        list.at(() -> Profiles.together(elements.stream().map(Element::placed).toList())),
        elements.stream().flatMap(one -> one.drawing.maps().stream()).distinct().toList());
  }

  private List<Element> elements(Fields screen, boolean aperture, double thickness) {
    for (String key : OF_ONE) {
      if (screen.has(key)) {
        throw screen
            .get(key)
            .fault("'" + key + "' belongs to one map or shape. Move it into an element.");
      }
    }
    List<Element> elements = new ArrayList<>();
    for (Value entry : screen.get("elements").items()) {
      Fields fields = entry.fields(IN_ELEMENT);
      Supplier<Element> one =
          () ->
              element(
                  fields,
                  aperture,
                  MetalKeys.KEYS.stream().anyMatch(fields::has)
                      ? Optional.of(entry.at(() -> MetalKeys.read(fields, thickness)))
                      : Optional.empty());
      if (!fields.has("grid")) {
        elements.add(one.get());
        continue;
      }
      for (ElementGrid.Site site : ElementGrid.read(fields.get("grid"))) {
        Element own = site.within(entry, one);
        elements.add(
            new Element(
                own.drawing, own.placed.shifted(site.centre().x(), site.centre().y()), own.parts));
      }
      // The limit is checked as the list grows, so that many grids cannot exhaust the memory.
      together(entry, elements);
    }
    return elements;
  }

  private Element element(Fields fields, boolean aperture, Optional<SheetImpedance> metal) {
    String kind = fields.oneOf(DRAWINGS);
    fields.forbid("map", List.of("profile", "order"));
    String likeness =
        aperture
            + kind
            + Stream.of(kind, "profile", "order")
                .map(key -> fields.find(key).map(Value::canonical))
                .toList()
            // A map is calibrated in its screen's lattice.
            + (kind.equals("map")
                ? Arrays.deepToString(fields.owner().scope.lattice.orElseThrow().vectors())
                : "");
    Item.Drawing drawing =
        drawings.computeIfAbsent(
            likeness,
            key ->
                kind.equals("map")
                    ? Maps.read(fields.get(kind), aperture)
                    : new Item.Drawing(kind, drawn(kind, fields), List.of()));
    Profiles cornered =
        fields
            .find("corners")
            .map(key -> withCorners(drawing.profiles(), key))
            .orElse(drawing.profiles());
    return new Element(
        drawing,
        fields.owner().at(() -> Placing.of(fields).apply(cornered)),
        new Item.Extras(metal, PartKeys.loads(fields)));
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
