package org.floquetry.profile.internal.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/** The model space of a DXF file, with its blocks written out where they are inserted. */
final class DxfFile {
  private static final int MOST_ENTITIES = 200_000;
  private static final int MOST_NESTING = 32;
  private static final int FROZEN = 1;
  private static final int EXTERNAL = 4;

  /** By the value of $INSUNITS. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "1", 25.4e-3, "2", 0.3048, "4", 1e-3, "5", 1e-2, "6", 1.0, "8", 25.4e-9, "9", 25.4e-6,
          "12", 1e-9, "13", 1e-6, "14", 0.1);

  /**
   * An entity where it appears.
   *
   * @param visible whether neither it nor an INSERT around it is marked as invisible
   */
  record Placed(Entity entity, String layer, Placement placement, boolean visible) {}

  private record Block(Entity head, List<Entity> entities) {}

  private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> hiddenLayers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final List<Placed> placed = new ArrayList<>();
  private OptionalDouble unit = OptionalDouble.empty();
  private int visited;

  DxfFile(Path file) {
    // AutoCAD keeps the anchors of dimensions there, and never plots it.
    hiddenLayers.add("Defpoints");
    List<Entity> model = new ArrayList<>();
    List<Entity> current = new ArrayList<>();
    for (Entity entity : Tags.read(file)) {
      switch (entity.type()) {
        case "SECTION" -> {
          current =
              entity.text(2).orElse("").equalsIgnoreCase("ENTITIES") ? model : new ArrayList<>();
          entity.parts(9).forEach(this::readVariable);
        }
        case "BLOCK" -> {
          current = new ArrayList<>();
          blocks.put(entity.text(2).orElse(""), new Block(entity, current));
        }
        case "ENDSEC", "ENDBLK", "EOF" -> current = new ArrayList<>();
        case "LAYER" -> {
          if (entity.hasFlag(FROZEN) || entity.number(62, 0) < 0) {
            entity.text(2).ifPresent(hiddenLayers::add);
          }
        }
        case "VERTEX" -> {
          if (!current.isEmpty()) {
            current.get(current.size() - 1).vertices().add(entity);
          }
        }
        case "SEQEND" -> {}
        default -> current.add(entity);
      }
    }
    model.stream()
        .filter(entity -> entity.number(67, 0) == 0)
        .forEach(entity -> place(entity, "0", Placement.IDENTITY, true, 0));
  }

  private void readVariable(Entity variable) {
    Double metres = UNITS.get(variable.text(70).orElse(""));
    if (metres != null && variable.text(9).orElse("").equals("$INSUNITS")) {
      unit = OptionalDouble.of(metres);
    }
  }

  /** What a block draws on layer 0 takes the layer of its INSERT. The rest keeps its own. */
  private void place(
      Entity entity, String outerLayer, Placement outer, boolean shown, int nesting) {
    count(entity, 1);
    String layer = entity.layer().equals("0") ? outerLayer : entity.layer();
    boolean visible = shown && entity.number(60, 0) == 0;
    Block block = entity.type().equals("INSERT") ? blocks.get(entity.text(2).orElse("")) : null;
    if (block == null || block.head.hasFlag(EXTERNAL)) {
      placed.add(new Placed(entity, layer, outer, visible));
      return;
    }
    if (nesting >= MOST_NESTING) {
      throw entity.fault(
          "nests blocks over " + MOST_NESTING + " deep, or a block in itself. Explode it.");
    }
    long columns = (long) Math.max(1, entity.number(70, 1));
    long rows = (long) Math.max(1, entity.number(71, 1));
    count(entity, (double) columns * rows - 1);
    Vector2 base = new Vector2(block.head.number(10, 0), block.head.number(20, 0));
    Placement scaled =
        Placement.IDENTITY
            .withShift(base.times(-1))
            .then(new Placement(entity.number(41, 1), 0, 0, entity.number(42, 1), Vector2.ZERO));
    Placement onward =
        Placement.IDENTITY
            .rotated(Math.toRadians(entity.number(50, 0)))
            .shifted(entity.number(10, 0), entity.number(20, 0))
            .then(entity.frame())
            .then(outer);
    for (long at = 0; at < columns * rows; at++) {
      long row = at / columns;
      Placement map =
          scaled
              .shifted(
                  (double) (at % columns) * entity.number(44, 0),
                  (double) row * entity.number(45, 0))
              .then(onward);
      if (!(map.largestScale() + map.shift().length() < 1e15)) {
        throw entity.fault("scales or moves its block out of range. Check its scale.");
      }
      block.entities.forEach(inner -> place(inner, layer, map, visible, nesting + 1));
    }
  }

  private void count(Entity entity, double more) {
    if (visited + more > MOST_ENTITIES) {
      throw entity.fault(
          "brings the drawing to "
              + (long) (visited + more)
              + " entities, and the limit is "
              + MOST_ENTITIES
              + ". Save one cell alone.");
    }
    visited += (int) more;
  }

  List<Placed> entities() {
    return placed;
  }

  /** Whether a layer is frozen or switched off. */
  boolean isHidden(String layer) {
    return hiddenLayers.contains(layer);
  }

  /** The metres in one unit of the drawing, if its header says. */
  OptionalDouble unit() {
    return unit;
  }
}
