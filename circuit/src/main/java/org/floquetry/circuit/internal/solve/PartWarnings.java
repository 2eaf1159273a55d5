package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Posts;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.ViaReach;

/** The ways in which loads and vias leave the range of their models. */
final class PartWarnings {
  /** Over this share of the wavelength along its screen, a body is no longer a lumped part. */
  private static final double LARGEST_BODY = 1.0 / 8;

  private PartWarnings() {}

  static List<String> of(CheckedSweep sweep, double highest) {
    Layout layout = sweep.job.layout();
    List<String> doubts = new ArrayList<>(new Posts(layout).doubts(highest));
    doubts.addAll(
        ViaReach.doubts(
            layout,
            sweep.screens.stream().map(Screen::basis).toList(),
            sweep.job.near().farStart()));
    for (Parts.PlacedLoad load : layout.parts().loads()) {
      double limit =
          LARGEST_BODY
              * 2
              * Math.PI
              / (sweep.chooser.surroundings(load.screen()).wavenumber()
                  * layout
                      .sheets()
                      .get(load.screen())
                      .element()
                      .source()
                      .frame(load.body().element())
                      .largestScale());
      if (Math.max(load.body().length(), load.body().width()) > limit) {
        doubts.add(
            layout.sheets().get(load.screen()).name()
                + ": "
                + load.body().name()
                + " is too large for a lumped part, which holds up to an eighth of the wavelength: "
                + Words.mm(limit)
                + ". Make it smaller, or lower the band.");
      }
    }
    for (ScreenSpec sheet : layout.sheets()) {
      for (int e = 0; e < sheet.ownMetals().size(); e++) {
        if (sheet.impedanceOf(e).internal() instanceof Conduction.Foil
            && !(sheet.impedance().internal() instanceof Conduction.Foil)) {
          doubts.add(
              sheet.name()
                  + ": Element "
                  + (e + 1)
                  + " is of a metal that its screen lacks, so it has no eddy loss, and no added"
                  + " loss near a conductor. Give the screen the 'metal' of its best conductors,"
                  + " and the other elements their own.");
          break;
        }
      }
    }
    return doubts;
  }
}
