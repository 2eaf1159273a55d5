package org.floquetry.profile.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.geometry.Contacts;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Hairlines;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Snapping;
import org.floquetry.profile.internal.supercell.Motif;
import org.locationtech.jts.geom.Geometry;

/**
 * A figure as the element of a screen: snapped, and with its corners joined or left open.
 *
 * @param joined whether metal that meets at a point conducts there, if the user has said
 */
public record Drawn(Figure figure, Optional<Boolean> joined) implements Motif {
  /** A study of the values of parts asks for one shape again and again. */
  private static final Memo<Setting, Sketch> SKETCHES =
      new Memo<>(0.002, sketch -> 4000 + 100L * sketch.geometry().getNumPoints());

  private record Setting(Drawn shape, List<Vector2> periods, boolean aperture) {}

  /** What is solved in place of the figure, and how that may differ from what the user meant. */
  public record Prepared(Figure figure, List<String> warnings) {}

  /** The figure of an aperture or of a patch, in a 2-D lattice. */
  public Prepared prepare(List<Vector2> periods, boolean aperture) {
    Geometry drawn = figure.geometry(periods);
    List<String> warnings = new ArrayList<>();
    Geometry snapped = figure.hasClosedForms() ? drawn : Snapping.snapped(drawn);
    Contacts contacts = new Contacts(snapped, periods);
    // Closed forms keep a part of any width, and join no copy that they only meet at a point.
    if (!figure.hasClosedForms() || (figure instanceof Rectangle && contacts.points().isEmpty())) {
      warnings.addAll(Hairlines.warnings(drawn, periods, !figure.hasClosedForms()));
    }
    if (!contacts.points().isEmpty()) {
      if (joined.isEmpty()) {
        warnings.add(undecided(contacts.points(), aperture));
      } else if (joined.get() != aperture) {
        // An aperture's metal is parted where its openings are joined.
        Geometry necked = contacts.joined();
        return new Prepared(any -> necked, warnings);
      }
    }
    return new Prepared(figure.hasClosedForms() ? figure : any -> snapped, warnings);
  }

  private static String undecided(List<Vector2> points, boolean aperture) {
    return "Its metal meets at a corner at "
        + Outlines.describe(points.get(0))
        + (points.size() > 1 ? " and at " + (points.size() - 1) + " more" : "")
        + (aperture ? ", and is taken to conduct there" : ", and is taken not to conduct there")
        + ". That can change the response entirely. Set 'corners: joined' or 'corners: open'.";
  }

  @Override
  public Basis basis(Surroundings around) {
    if (around.periods().size() == 1 || figure instanceof Strip) {
      return figure.basis(around);
    }
    Prepared prepared = prepare(around.periods(), around.aperture());
    if (!prepared.figure.hasClosedForms()) {
      return prepared.figure.meshed(around, Basis.Limits.NONE.with(prepared.warnings));
    }
    Basis basis = figure.basis(around);
    if (prepared.warnings.isEmpty()) {
      return basis;
    }
    Basis.Limits limits = basis.limits().with(prepared.warnings);
    // A mesh hands its limits on to the richer bases that follow it.
    return basis.adaptation() instanceof Adaptation.Meshed
        ? figure.meshed(around, limits)
        : new Basis(
            basis.key(),
            basis.spectra(),
            basis.radius(),
            basis.narrowest(),
            basis.runs(),
            basis.room(),
            limits,
            basis.adaptation());
  }

  @Override
  public Basis basis(Surroundings around, Fittings fittings) {
    Sketch sketch =
        SKETCHES.get(
            new Setting(this, around.periods(), around.aperture()),
            () -> sketch(around.periods(), around.cellPeriods(), around.aperture()));
    return MeshProfiles.of(sketch.geometry(), 0, 0, fittings, around, sketch.limits());
  }

  @Override
  public Kind kind(boolean grating) {
    return figure.hasClosedForms() || (grating && isEndless()) ? Kind.CLOSED_FORMS : Kind.MESH;
  }

  @Override
  public boolean isEndless() {
    return figure.isEndless();
  }

  @Override
  public Sketch sketch(List<Vector2> periods, List<Vector2> cellPeriods, boolean aperture) {
    if (!isEndless()) {
      Copies.requirePlane(periods);
    }
    Prepared prepared =
        periods.size() == 1 || figure instanceof Strip
            ? new Prepared(figure, List.of())
            : prepare(periods, aperture);
    return new Sketch(
        prepared.figure.geometry(periods), 0, 0, Basis.Limits.NONE.with(prepared.warnings));
  }

  @Override
  public List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    return figure.outline(periods, cellPeriods);
  }
}
