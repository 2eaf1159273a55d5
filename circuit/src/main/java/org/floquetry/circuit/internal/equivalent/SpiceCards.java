package org.floquetry.circuit.internal.equivalent;

import java.util.ArrayList;
import java.util.List;

/** The lines of a SPICE netlist, with fresh names for its nodes and parts. */
final class SpiceCards {
  private final List<String> lines = new ArrayList<>();
  private int nodes;

  static String number(double value) {
    return Double.toString(value);
  }

  String node() {
    return "n" + ++nodes;
  }

  void text(String line) {
    lines.add(line);
  }

  /** Adds a part of a kind, and returns its name. */
  String add(char kind, String... fields) {
    String name = kind + Integer.toString(lines.size());
    lines.add(name + " " + String.join(" ", fields));
    return name;
  }

  /** A wire that measures the current from one node to the other. */
  String sensor(String from, String to) {
    return add('V', from, to, "0");
  }

  List<String> lines() {
    return List.copyOf(lines);
  }
}
