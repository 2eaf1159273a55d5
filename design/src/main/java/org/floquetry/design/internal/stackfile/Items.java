package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;

/** Reads the list under {@code stack}, with its repeats written out. */
final class Items {
  private static final List<String> KINDS =
      List.of("aperture", "patch", "lumped", "block", "layer", "repeat");
  private static final int MOST_ITEMS = 12_000;
  private static final int MOST_NESTING = 8;

  private final ScreenKeys screens = new ScreenKeys();
  private final BlockKeys blocks;

  Items(BlockKeys blocks) {
    this.blocks = blocks;
  }

  List<Item> read(Value list, int nesting) {
    List<Item> items = new ArrayList<>();
    for (Value entry : list.items()) {
      Fields fields = entry.fields(KINDS);
      String kind = fields.oneOf(KINDS);
      Value value = fields.get(kind);
      switch (kind) {
        case "layer" -> items.add(layer(value));
        case "lumped" -> items.add(new Item.Lumped(value.place(), LumpedKeys.read(value)));
        case "block" -> items.add(blocks.read(value));
        case "repeat" -> items.addAll(repeat(value, nesting));
        default -> items.add(screens.read(value, kind.equals("aperture")));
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
        value.fields(
            Stream.concat(Stream.of("thickness", "vias"), MaterialKeys.ALL.stream()).toList());
    return new Item.Layer(
        fields.get("thickness").place(),
        fields.length("thickness"),
        MaterialKeys.read(fields),
        PartKeys.vias(fields));
  }
}
