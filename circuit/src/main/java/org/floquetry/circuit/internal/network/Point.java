package org.floquetry.circuit.internal.network;

import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.fft.DesignException;

/** The response at one frequency. */
public final class Point {
  private final double frequency;
  private final double[] scattering;
  private final List<Order> orders;
  private final Map<Order, double[]> amplitudes;

  /**
   * Takes the complex 4 × 4 matrix row by row, in the order of {@link #index}.
   *
   * @param amplitudes for each order but the (0,0) ones, its 2 × 2 matrix from the front ports,
   *     laid out likewise
   */
  Point(
      double frequency, double[] scattering, List<Order> orders, Map<Order, double[]> amplitudes) {
    this.amplitudes = Map.copyOf(amplitudes);
    this.frequency = frequency;
    this.scattering = scattering;
    this.orders = List.copyOf(orders);
  }

  private static int index(Port port) {
    return switch (port) {
      case FRONT_TE -> 0;
      case FRONT_TM -> 1;
      case BACK_TE -> 2;
      case BACK_TM -> 3;
    };
  }

  public double frequency() {
    return frequency;
  }

  public List<Order> orders() {
    return orders;
  }

  public Phasor s(Port out, Port in) {
    int at = 2 * (4 * index(out) + index(in));
    return new Phasor(scattering[at], scattering[at + 1]);
  }

  /** The wave of one of its orders, for a wave from the front. */
  public Phasor s(Order order, Polarisation out, Polarisation in) {
    if (order.m() == 0 && order.n() == 0) {
      return s(Port.of(order.side(), out), Port.of(1, in));
    }
    double[] matrix = amplitudes.get(order);
    if (matrix == null) {
      throw new DesignException(
          "No amplitude is known for " + order + ". Give one of the orders of this frequency.");
    }
    int at = 2 * (2 * LayerLine.index(out) + LayerLine.index(in));
    return new Phasor(matrix[at], matrix[at + 1]);
  }

  /** The largest |ΔS|. */
  public double distance(Point other) {
    return size(List.of(this, other), 1, -1);
  }

  /** The largest |ΔS| for a wave into one port or, if reversed, out of it. Ports count from 0. */
  public double distance(Point other, int port, boolean reversed) {
    double largest = 0;
    for (int far = 0; far < 4; far++) {
      int at = 2 * (reversed ? 4 * port + far : 4 * far + port);
      double re = scattering[at] - other.scattering[at];
      double im = scattering[at + 1] - other.scattering[at + 1];
      largest = Math.max(largest, re * re + im * im);
    }
    return Math.sqrt(largest);
  }

  /** The largest magnitude in a weighted sum of matrices. */
  public static double size(List<Point> points, double... weights) {
    double largest = 0;
    for (int at = 0; at < 32; at += 2) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < weights.length; i++) {
        re += weights[i] * points.get(i).scattering[at];
        im += weights[i] * points.get(i).scattering[at + 1];
      }
      largest = Math.max(largest, re * re + im * im);
    }
    return Math.sqrt(largest);
  }
}
