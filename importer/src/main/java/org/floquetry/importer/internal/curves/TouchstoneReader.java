package org.floquetry.importer.internal.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the S-parameters of Touchstone versions 1 and 2. */
final class TouchstoneReader {
  private static final Pattern EXTENSION = Pattern.compile("(?is).*\\.s(\\d{1,3})p");
  private static final Pattern KEYWORD = Pattern.compile("\\[([^]]*)]\\s*(.*)");
  private static final int MOST_PORTS = 999;
  private static final int NOISE_VALUES = 5;

  /** The specification's, for an option line with no R. */
  private static final double DEFAULT_OHMS = 50;

  private enum Section {
    NETWORK,
    REFERENCE,
    SKIPPED
  }

  private final String name;
  private final Traces traces;
  private final TouchstoneNotes notes = new TouchstoneNotes();
  private final List<Double> pending = new ArrayList<>();
  private final List<Double> references = new ArrayList<>();
  private final List<Traces.Key> entries = new ArrayList<>();
  private Section section = Section.NETWORK;
  private List<TracePart> parts = List.of(TracePart.MAGNITUDE, TracePart.DEGREES);
  private String matrix = "full";
  private boolean byColumns = true;
  private boolean hasOptions;
  private double hertz = 1e9;
  private double previous = -1;
  private int ports;
  private int records;
  private int promised = -1;
  private String place;

  TouchstoneReader(String name) {
    this.name = name;
    place = name;
    traces = new Traces(name);
    Matcher extension = EXTENSION.matcher(name);
    ports = extension.matches() ? Integer.parseInt(extension.group(1)) : 0;
  }

  static boolean recognises(String name, List<String> lines) {
    return EXTENSION.matcher(name).matches()
        || lines.stream()
            .map(line -> line.split("!", 2)[0].strip().toLowerCase(Locale.ROOT))
            .filter(line -> !line.isEmpty())
            .limit(1)
            .anyMatch(
                line ->
                    line.matches(
                        "\\[version].*|#\\s*(?:[kmg]?hz|s\\s+(?:ri|ma|db|[kmg]?hz))(?:\\s.*)?"));
  }

  CurveFile read(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      place = name + ", line " + (i + 1);
      String[] halves = lines.get(i).split("!", 2);
      String line = halves[0].strip().toLowerCase(Locale.ROOT);
      if (halves.length > 1 && entries.isEmpty()) {
        notes.readHeader(halves[1].strip());
      } else if (halves.length > 1) {
        notes.readAmongData(halves[1].strip(), references());
      }
      Matcher keyword = KEYWORD.matcher(line);
      if (keyword.matches()) {
        keyword(keyword.group(1), keyword.group(2));
      } else if (line.startsWith("#")) {
        options(line.substring(1).strip());
      } else {
        numbers(line);
      }
    }
    if (!pending.isEmpty() || (promised >= 0 && promised != records)) {
      throw fault("The data end early, or differ from the stated count. Export the file again.");
    }
    List<Trace> list = traces.list();
    if (references.size() > 1 && references.size() != ports) {
      throw new CurveException(name, "[Reference] needs one value for each port. Correct it.");
    }
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, Double> ohms = new LinkedHashMap<>();
    for (int port = 1; port <= ports; port++) {
      String number = Integer.toString(port);
      names.put(number, notes.names.getOrDefault(number, number));
      // CST writes R 0 for data that it has not renormalised.
      if (references().stream().allMatch(value -> value > 0)) {
        ohms.put(number, references().get(Math.min(port, references().size()) - 1));
      }
    }
    return new CurveFile(
        name,
        list,
        names,
        ohms,
        notes.ownImpedances(references),
        notes.listedOhms,
        traces.warnings());
  }

  private List<Double> references() {
    return references.isEmpty() ? List.of(DEFAULT_OHMS) : references;
  }

  private CurveException fault(String message) {
    return new CurveException(place, message);
  }

  private void options(String line) {
    // The specification has a reader ignore every option line after the first.
    List<String> words = hasOptions ? List.of() : List.of(Tokens.SPACE.split(line, -1));
    hasOptions = true;
    for (int k = 0; k < words.size(); k++) {
      String word = words.get(k);
      switch (word) {
        case "s", "r", "ma", "" -> {}
        case "db" -> parts = List.of(TracePart.DECIBELS, TracePart.DEGREES);
        case "ri" -> parts = List.of(TracePart.REAL, TracePart.IMAGINARY);
        case "y", "z", "g", "h" ->
            throw fault(
                "It holds " + word.toUpperCase(Locale.ROOT) + "-parameters. Export S-parameters.");
        default -> {
          if (words.subList(0, k).contains("r") && Tokens.NUMBER.matcher(word).matches()) {
            references.add(Tokens.number(word, place));
          } else {
            hertz =
                Tokens.hertz(word)
                    .orElseThrow(
                        () -> fault("'" + word + "' is no option. Write as in '# GHz S RI R 50'."));
          }
        }
      }
    }
  }

  private void keyword(String keyword, String rest) {
    switch (keyword) {
      case "number of ports" -> ports = count(rest, MOST_PORTS);
      case "number of frequencies" -> promised = count(rest, Integer.MAX_VALUE);
      case "two-port data order" -> byColumns = rest.equals("21_12");
      case "matrix format" -> matrix = rest;
      case "mixed-mode order" ->
          throw fault("It holds mixed-mode data. Export single-ended ports.");
      case "network data" -> section = Section.NETWORK;
      case "reference" -> {
        references.clear();
        section = Section.REFERENCE;
        numbers(rest);
      }
      default -> section = Section.SKIPPED;
    }
  }

  private int count(String text, int most) {
    double count = Tokens.number(text, place);
    if (count < 1 || count > most || count != Math.rint(count) || !entries.isEmpty()) {
      throw fault("This count is out of range or of place. Correct it.");
    }
    return (int) count;
  }

  private void numbers(String line) {
    if (line.isEmpty() || section == Section.SKIPPED) {
      return;
    }
    List<String> tokens = List.of(Tokens.SPACE.split(line, -1));
    if (section == Section.REFERENCE) {
      tokens.forEach(token -> references.add(Tokens.number(token, place)));
      return;
    }
    List<Double> values = new ArrayList<>();
    for (String token : tokens) {
      // The frequency comes first, and then the two parts by turns.
      boolean level =
          (pending.size() + values.size()) % 2 == 1 && parts.get(0) == TracePart.DECIBELS;
      values.add(
          level ? Tokens.value(token, TracePart.DECIBELS, place) : Tokens.number(token, place));
    }
    if (entries.isEmpty()) {
      listEntries();
    }
    // Version 1 marks the noise data of a two-port only by a fall in frequency.
    if (ports == 2
        && pending.isEmpty()
        && values.size() == NOISE_VALUES
        && values.get(0) <= previous) {
      section = Section.SKIPPED;
      return;
    }
    pending.addAll(values);
    int size = 1 + 2 * entries.size();
    if (pending.size() > size || pending.size() % 2 == 0) {
      throw fault(
          "The numbers do not make a matrix of "
              + ports
              + " ports. Check the file's extension, and that no value is missing.");
    }
    if (pending.size() == size) {
      finishRecord();
    }
  }

  private void listEntries() {
    if (ports == 0 || !hasOptions) {
      throw fault(
          ports == 0
              ? "The number of ports is not known. Name the file as in .s2p or .s4p."
              : "No option line comes before the data. Add one, as in '# GHz S RI R 50'.");
    }
    for (int row = 1; row <= ports; row++) {
      int last = matrix.equals("lower") ? row : ports;
      for (int column = matrix.equals("upper") ? row : 1; column <= last; column++) {
        Traces.Key key =
            new Traces.Key(
                Integer.toString(row), Integer.toString(column), Map.copyOf(notes.angles));
        entries.add(ports == 2 && byColumns ? transposed(key) : key);
      }
    }
  }

  private static Traces.Key transposed(Traces.Key key) {
    return new Traces.Key(key.in(), key.out(), key.variation());
  }

  private void finishRecord() {
    previous = pending.get(0);
    for (int k = 0; k < 2 * entries.size(); k++) {
      Traces.Key key = entries.get(k / 2);
      traces.add(key, parts.get(k % 2), hertz * previous, pending.get(k + 1), place);
      if (entries.size() < ports * ports) {
        traces.add(transposed(key), parts.get(k % 2), hertz * previous, pending.get(k + 1), place);
      }
    }
    pending.clear();
    records++;
  }
}
