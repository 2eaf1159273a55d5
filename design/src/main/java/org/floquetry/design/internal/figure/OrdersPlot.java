package org.floquetry.design.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.plot.SkyPanel;
import org.floquetry.design.internal.quantity.Lobe;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.Route;
import org.floquetry.design.internal.quantity.WaveState;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.yaml.PlotUnits;

/**
 * The diffraction orders of a run's first wave, for each side and incident polarisation: where they
 * go at one frequency, and beside that their powers over the band.
 */
final class OrdersPlot {
  private final Response response;
  private final Observation wave;
  private final PlotUnits units;
  private final List<WaveState> incident;

  /**
   * The frequency at which the higher orders carry the most power, which is what a supercell is
   * made for.
   */
  private final int chosen;

  OrdersPlot(Run run) {
    response = run.responses().get(0);
    wave = run.design().observed(response);
    units = run.design().units();
    incident =
        run.design().waves() == Waves.CIRCULAR
            ? List.of(WaveState.LHCP, WaveState.RHCP)
            : List.of(WaveState.TE, WaveState.TM);
    chosen =
        IntStream.range(0, wave.size())
            .boxed()
            .max(Comparator.comparingDouble(this::diffracted))
            .orElseThrow();
  }

  private double diffracted(int index) {
    return wave.lobes(index).stream()
        .map(Lobe::order)
        .mapToDouble(order -> order.powerForTe() + order.powerForTm())
        .sum();
  }

  List<Panel> panels() {
    List<Panel> panels = new ArrayList<>();
    for (int side = wave.planes().sides().carriesWave(2, wave.incidence()) ? 2 : 1;
        side >= 1;
        side--) {
      for (WaveState in : incident) {
        String title =
            (side == 1 ? "Reflected" : "Transmitted")
                + " orders, "
                + in
                + " in at "
                + Text.angles(wave.incidence());
        List<Route> routes = routes(side, in);
        panels.add(directions(title + ", " + units.frequency(wave.frequency(chosen)), routes));
        if (wave.size() > 1) {
          panels.add(powers(title, routes));
        }
      }
    }
    return panels;
  }

  /**
   * The orders that propagate at the chosen frequency, the strongest first, and then those that do
   * elsewhere.
   */
  private List<Route> routes(int side, WaveState in) {
    return IntStream.concat(IntStream.of(chosen), IntStream.range(0, wave.size()))
        .mapToObj(response::orders)
        .flatMap(List::stream)
        .filter(order -> order.side() == side)
        .map(order -> new Route(side, order.m(), order.n(), 1, in))
        .distinct()
        // Rounding keeps the equal orders of a symmetric cell in their own order.
        .sorted(Comparator.comparingDouble(route -> -Math.rint(1e6 * strength(route))))
        .toList();
  }

  /** An order's power summed over the incident waves, so that it has one colour for both. */
  private double strength(Route route) {
    return incident.stream()
        .mapToDouble(
            in -> new Route(route.outSide(), route.m(), route.n(), 1, in).power(wave, chosen))
        .sum();
  }

  private static String label(Route route) {
    return ("(" + route.m() + "," + route.n() + ")").replace('-', '−');
  }

  private Panel directions(String title, List<Route> routes) {
    List<SkyPanel.Beam> beams = new ArrayList<>();
    for (Route route : routes) {
      for (Order order : response.orders(chosen)) {
        if (order.side() == route.outSide() && order.m() == route.m() && order.n() == route.n()) {
          double power = route.power(wave, chosen);
          String label =
              label(route)
                  + ": "
                  + Text.fixed(100 * power, 1)
                  + " % at θ = "
                  + Text.fixed(Math.toDegrees(order.theta()), 1)
                  + "°";
          beams.add(
              new SkyPanel.Beam(
                  label,
                  order.theta(),
                  order.phi(),
                  power,
                  Math.min(beams.size(), Curve.COLOURS - 1)));
        }
      }
    }
    return new SkyPanel(title, beams);
  }

  private Panel powers(String title, List<Route> routes) {
    List<Double> x =
        IntStream.range(0, wave.size()).mapToObj(i -> wave.frequency(i) / units.hertz()).toList();
    List<Curve> curves = new ArrayList<>();
    for (Route route : routes.subList(0, Math.min(Curve.COLOURS, routes.size()))) {
      List<Double> y =
          IntStream.range(0, wave.size())
              .mapToObj(i -> route.isOpen(wave, i) ? route.power(wave, i) : Double.NaN)
              .toList();
      curves.add(new Curve(label(route), x, y, curves.size(), curves.size() % 2 == 1));
    }
    return new CurvePanel(
        title,
        CurvePanel.spanning(units.frequencyAxis(), curves, Curve::x),
        new PlotAxis("Share of the power", 0, 1).padded(),
        curves,
        List.of());
  }
}
