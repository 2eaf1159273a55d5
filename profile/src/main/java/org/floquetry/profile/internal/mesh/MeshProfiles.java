package org.floquetry.profile.internal.mesh;

import java.util.List;
import java.util.function.UnaryOperator;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Checks;
import org.floquetry.fft.internal.Surroundings;
import org.floquetry.fft.internal.TriangleSpectra;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.compute.Memo;

/** Makes the basis of a support, and keeps each step for the next stack that has the same shape. */
public final class MeshProfiles {
  /** The largest element size over feature width, which bounds the memory of the spectra. */
  private static final double FINEST = 150;

  private static final Memo<String, Rim> RIMS = new Memo<>(0.01, rim -> 100_000);
  private static final Memo<String, Currents> CURRENTS = new Memo<>(0.05, Currents::bytes);
  private static final Memo<String, TriangleSpectra> SPECTRA =
      new Memo<>(0.25, TriangleSpectra::bytes);

  private MeshProfiles() {}

  /**
   * The real currents of a map.
   *
   * @param key equal for equal currents
   * @param cell the map's larger step
   * @param refine whether profiles of the support itself are added to them
   */
  public record Exported(
      String key, List<UnaryOperator<Vector2>> currents, double cell, boolean refine) {
    /** For an outline that was drawn. */
    public static final Exported NOTHING = new Exported("drawn", List.of(), 0, true);
  }

  private record Currents(Mesh mesh, List<double[]> forms) {
    long bytes() {
      return (24L * forms.size() + 300) * mesh.size();
    }
  }

  /** The width of a region's narrowest feature. */
  public static double narrowest(Region region) {
    return rim(region).narrowest();
  }

  private static Rim rim(Region region) {
    return RIMS.get(region.key(), () -> new Rim(region));
  }

  /** The basis of a region in its surroundings. */
  public static Basis of(
      Region region, Surroundings around, Exported exported, Basis.Limits limits) {
    String outline = region.key();
    Rim rim = rim(region);
    Checks.require(
        region.size() < FINEST * rim.narrowest(),
        "The outline is too fine to mesh: its narrowest feature, "
            + rim.describeNarrowest()
            + ", is under 1/"
            + Checks.brief(FINEST)
            + " of its size. Widen or remove that feature.");
    Demand demand = Demand.of(around, region, rim.narrowest());
    String key = outline + " " + exported.key + " " + exported.refine + " " + demand;
    Currents currents = CURRENTS.get(key, () -> solve(region, rim, demand, exported));
    double radius =
        Math.max(
            Math.min(
                around.byLevel(12, 20, 30, 40) / rim.narrowest(),
                around.byLevel(900, 1200, 1500, 1800) / region.size()),
            around.byLevel(120, 210, 340, 460) / region.size());
    return new Basis(
        key,
        reach ->
            SPECTRA.get(
                key + " " + reach,
                () ->
                    new TriangleSpectra(
                        currents.mesh.triangles, currents.forms.toArray(double[][]::new), reach)),
        radius,
        rim.narrowest(),
        region.runs(),
        region.room(),
        new Basis.Limits(
            limits.wavenumber(),
            Math.max(
                limits.gap(),
                Math.min(rim.narrowest() / 8, region.size() / around.byLevel(30, 60, 100, 100))),
            limits.warnings(),
            limits.notes()));
  }

  private static Currents solve(Region region, Rim rim, Demand demand, Exported exported) {
    Mesh mesh = Mesher.mesh(region, rim, demand);
    List<double[]> flows = List.of();
    if (!exported.currents.isEmpty()) {
      double size = region.size();
      flows =
          new Conditioning(mesh, rim)
              .profiles(exported.currents, exported.cell / 2, size / 20, size / 4, 30 * size);
      Checks.require(
          !flows.isEmpty(),
          "The map holds no field inside its support. Check the support's size and unit, and"
              + " 'origin'.");
    }
    if (exported.refine) {
      flows = new Refinement(mesh, region, demand).profiles(flows);
    }
    // Profiles of about unit spectrum keep the network's matrix well scaled in any unit of length.
    List<double[]> forms =
        Vectors.each(
            flows, f -> mesh.linearForm(Vectors.times(f, 1 / (region.size() * Vectors.norm(f)))));
    return new Currents(mesh, forms);
  }
}
