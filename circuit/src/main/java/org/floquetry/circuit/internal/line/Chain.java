package org.floquetry.circuit.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.PlacedBlock;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.ThickScreen;
import org.floquetry.fft.internal.affine.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * The planes along a stack at which its lines are tapped: the front face, the screens, and the back
 * face.
 *
 * <p>A perfect aperture screen cuts every line, which keeps the network's matrix banded. Patches
 * and lossy sheets do not, so a long run of them gets joints: planes whose unknowns are the
 * voltages of the near harmonics. A joint changes no result, and makes the cost linear in the
 * number of screens.
 *
 * @param sections the layers between each plane and the next
 */
public record Chain(List<Plane> planes, List<Section> sections, Medium front, Back back) {
  private static final int PATCHES_PER_JOINT = 6;

  /**
   * A face, a joint, or a screen.
   *
   * @param loss present if the loss of its metal is in the lines
   * @param block present on the first of the two joints of a full-wave block
   */
  public record Plane(
      @Nullable Screen screen,
      boolean joint,
      Vector2 shift,
      Optional<LossySheet> loss,
      Optional<PlacedBlock> block) {
    public static final Plane FACE =
        new Plane(null, false, Vector2.ZERO, Optional.empty(), Optional.empty());

    public static Plane of(Screen screen) {
      return new Plane(
          screen, false, screen.shift(), LossySheet.of(screen.sheet()), Optional.empty());
    }

    public static Plane joint(Vector2 shift) {
      return new Plane(null, true, shift, Optional.empty(), Optional.empty());
    }

    public Optional<ThickScreen> thick() {
      return screen == null ? Optional.empty() : screen.thick();
    }

    public boolean isAperture() {
      return screen != null && screen.sheet().aperture();
    }

    /** Whether it cuts the lines of the near harmonics, or of the far ones. */
    boolean cuts(boolean near) {
      return (isAperture() && loss.isEmpty()) || (near && joint);
    }
  }

  public static Chain of(Layout layout, List<Screen> screens, Wave wave, boolean joints) {
    List<Plane> planes = new ArrayList<>(List.of(Plane.FACE));
    List<Section> sections = new ArrayList<>();
    int patches = 0;
    for (int i = 0; i < screens.size(); i++) {
      Section gap = behindBlocks(layout, i, wave, planes, sections);
      if (joints
          && patches >= PATCHES_PER_JOINT
          && patchesFrom(screens, i) >= PATCHES_PER_JOINT / 2) {
        sections.add(gap.split().get(0));
        planes.add(Plane.joint(Vector2.ZERO));
        gap = gap.split().get(1);
        patches = 0;
      }
      sections.add(gap);
      planes.add(Plane.of(screens.get(i)));
      patches = screens.get(i).sheet().isOpaque() ? 0 : patches + 1;
    }
    sections.add(behindBlocks(layout, screens.size(), wave, planes, sections));
    planes.add(Plane.FACE);
    return new Chain(planes, sections, layout.front(), layout.back());
  }

  /**
   * Adds a joint on both sides of the middle layer of each block in a gap, and returns the rest.
   */
  private static Section behindBlocks(
      Layout layout, int gap, Wave wave, List<Plane> planes, List<Section> sections) {
    Section whole = Section.of(layout, gap, wave);
    int from = 0;
    for (PlacedBlock block : layout.blocks()) {
      if (block.gap() == gap) {
        sections.add(whole.part(from, block.before() + 1));
        planes.add(new Plane(null, true, Vector2.ZERO, Optional.empty(), Optional.of(block)));
        from = block.before() + 2;
        sections.add(whole.part(from - 1, from));
        planes.add(Plane.joint(Vector2.ZERO));
      }
    }
    return whole.part(from, whole.slabs().size());
  }

  private static int patchesFrom(List<Screen> screens, int first) {
    int end = first;
    while (end < screens.size() && !screens.get(end).sheet().isOpaque()) {
      end++;
    }
    return end - first;
  }

  /** Whether any of its layers changes with frequency, other than by its conductivity. */
  public boolean isDispersive() {
    return sections.stream()
        .flatMap(section -> section.slabs().stream())
        .anyMatch(slab -> slab.medium().internal().isDispersive());
  }

  /** The index of the back face. */
  public int last() {
    return planes.size() - 1;
  }

  /** The furthest plane toward the back that a plane is joined to by an uncut line. */
  public int furthest(int plane, boolean near) {
    int end = plane + 1;
    while (end < last() && !planes.get(end).cuts(near)) {
      end++;
    }
    return end;
  }
}
