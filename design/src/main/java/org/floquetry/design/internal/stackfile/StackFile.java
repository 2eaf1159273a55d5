package org.floquetry.design.internal.stackfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Groove;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.yaml.Confinement;
import org.floquetry.design.internal.yaml.Expression;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Ranges;
import org.floquetry.design.internal.yaml.Scope;
import org.floquetry.design.internal.yaml.UnitKind;
import org.floquetry.design.internal.yaml.UnitNames;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.design.internal.yaml.Yaml;
import org.floquetry.fft.DesignException;
import org.snakeyaml.engine.v2.nodes.Node;

/** A parsed stack file, which gives a design for any values of its parameters. */
public final class StackFile {
  private static final List<String> KEYS =
      List.of(
          "$schema",
          "format",
          "title",
          "units",
          "parameters",
          "lattice",
          "frequency",
          "incidence",
          "accuracy",
          "polarisation",
          "absorption",
          "front",
          "stack",
          "back",
          "bloch",
          "sweep",
          "optimize");
  private static final int MOST_FREQUENCIES = 200_000;
  private static final int MOST_ANGLES = 20_000;
  private static final int MOST_ROWS = 400_000;

  private final String name;
  private final Path folder;
  private final String text;
  private final List<Path> self;
  private final Node root;
  private final Optional<Confinement> confinement;

  private StackFile(String name, Path folder, String text, List<Path> self) {
    this(name, folder, text, self, Optional.empty());
  }

  private StackFile(
      String name, Path folder, String text, List<Path> self, Optional<Confinement> confinement) {
    this.confinement = confinement;
    this.name = name;
    this.folder = folder;
    this.text = text;
    this.self = self;
    root = Yaml.parse(name, text);
  }

  public static StackFile read(Path file) {
    return new StackFile(
        file.toString(),
        Objects.requireNonNullElse(file.getParent(), Path.of("")),
        Yaml.read(file),
        List.of(file));
  }

  /** A stack that came as text. Its paths are relative to the working folder. */
  public static StackFile of(String name, String text) {
    return new StackFile(name, Path.of(""), text, List.of());
  }

  /** A text that stands for a file, and may name files under one folder alone. */
  public static StackFile confined(String name, Path file, String text, Confinement folder) {
    return new StackFile(
        name, Objects.requireNonNull(file.getParent()), text, List.of(file), Optional.of(folder));
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The design, with some parameters set to other numbers or expressions. */
  public ParsedDesign design(Map<String, String> settings) {
    Fields top = top(settings);
    Scope scope = top.owner().scope;
    Map<String, Double> parameters = scope.parameters();
    Lattice lattice = lattice(top.get("lattice"));
    scope.lattice = Optional.of(lattice);
    scope.period =
        Arrays.stream(lattice.vectors())
            .mapToDouble(v -> Math.hypot(v[0], v[1]))
            .min()
            .orElseThrow();
    Value band = top.get("frequency");
    double[] frequencies =
        Arrays.stream(Ranges.read(band, MOST_FREQUENCIES, one -> one.number(UnitKind.FREQUENCY)))
            .map(f -> f * scope.hertz)
            .toArray();
    Sweep sweep = sweep(band, frequencies);
    List<Incidence> incidences =
        top.find("incidence")
            .map(value -> incidences(value, frequencies.length))
            .orElse(List.of(Incidence.NORMAL));
    Accuracy accuracy =
        top.find("accuracy").map(value -> value.choice(Accuracy.class)).orElse(Accuracy.NORMAL);
    Stack.Builder builder = Stack.on(lattice);
    top.find("front")
        .ifPresent(
            front ->
                front.at(() -> builder.front(MaterialKeys.read(front.fields(MaterialKeys.PLAIN)))));
    boolean closed = top.find("back").map(back -> close(builder, back)).orElse(false);
    top.find("bloch")
        .flatMap(bloch -> bloch.fields("shift").find("shift"))
        .map(shift -> shift.pair())
        .ifPresent(shift -> builder.glide(shift[0], shift[1]));
    List<Item> items = new Items(new BlockKeys(incidences, closed)).read(top.get("stack"), 0);
    for (Item item : items) {
      try {
        if (item instanceof Item.Layer layer) {
          layer.medium().internal().check(sweep.frequencies());
        }
        item.addTo(builder);
      } catch (DesignException refusal) {
        throw new InputException(item.place() + ": " + refusal.getMessage());
      }
    }
    String title =
        top.find("title")
            .map(Value::text)
            .orElse(self.isEmpty() ? name : String.valueOf(self.get(0).getFileName()));
    Stack stack = top.find("back").orElse(top.owner()).at(builder::build);
    return new ParsedDesign(
        this,
        title,
        parameters,
        lattice,
        items,
        closed,
        top.find("polarisation").map(value -> value.choice(Waves.class)).orElse(Waves.LINEAR),
        top.find("absorption")
            .filter(Value::flag)
            .map(key -> key.at(stack::withAbsorption))
            .orElse(stack),
        sweep,
        incidences,
        accuracy,
        scope.units(),
        scope.inputs,
        scope.warnings,
        List.copyOf(scope.notes));
  }

  private static Sweep sweep(Value band, double[] frequencies) {
    try {
      return Sweep.of(frequencies);
    } catch (DesignException refusal) {
      throw band.fault(
          refusal.getMessage()
              + " Write a band as {from: 5, to: 20, points: 151}, in GHz unless 'units' says"
              + " otherwise.");
    }
  }

  /** The top-level keys, in a scope that has the file's units and parameters. */
  Fields top(Map<String, String> settings) {
    Scope scope = new Scope(name, folder);
    scope.inputs.addAll(self);
    scope.confinement = confinement;
    scope.belongsBeside =
        (outer, inner) -> Shapes.NAMES.contains(outer) && ScreenKeys.BESIDE_A_SHAPE.contains(inner);
    Value document = new Value(root, "", 0, scope);
    if (!document.isMapping()) {
      throw document.fault(
          "This is not a stack file. One has the keys 'lattice', 'frequency' and 'stack'.");
    }
    // A later format may have other keys, so its number is looked at first.
    Value format = document.entries().get("format");
    if (format != null && format.number() != 1) {
      throw format.fault(
          "This version of Floquetry reads format 1 only. Upgrade it, or write 'format: 1'.");
    }
    Fields top = document.fields(KEYS);
    top.find("parameters")
        .ifPresent(
            all -> all.entries().forEach((parameter, value) -> define(parameter, value, scope)));
    settings.forEach((parameter, setting) -> set(parameter, setting, scope));
    top.find("units")
        .map(value -> value.fields("length", "frequency"))
        .ifPresent(
            units -> {
              scope.metres = units.find("length").map(UnitNames::metres).orElse(scope.metres);
              scope.hertz = units.find("frequency").map(UnitNames::hertz).orElse(scope.hertz);
            });
    return top;
  }

  private static void define(String parameter, Value value, Scope scope) {
    if (!Expression.NAME.matcher(parameter).matches()) {
      throw value.fault(
          "'"
              + parameter
              + "' cannot name a parameter. Use letters, digits and _, starting with a letter.");
    }
    scope.define(parameter, value::setting);
  }

  private void set(String parameter, String setting, Scope scope) {
    if (!scope.parameterNames().contains(parameter)) {
      throw new InputException(
          name
              + ": It has no parameter '"
              + parameter
              + "' to set. "
              + Spelling.suggestName(parameter, scope.parameterNames())
              + " Parameters are listed under 'parameters'.");
    }
    scope.define(
        parameter,
        () -> {
          try {
            return scope.setting(setting);
          } catch (DesignException refusal) {
            throw new InputException("--set " + parameter + ": " + refusal.getMessage());
          }
        });
  }

  static Lattice lattice(Value value) {
    Fields fields = value.fields("px", "py", "a1", "a2");
    if (fields.has("a1") || fields.has("a2")) {
      fields.forbid(fields.has("a1") ? "a1" : "a2", List.of("px", "py"));
      double[] first = fields.get("a1").pair();
      double[] second = fields.get("a2").pair();
      return value.at(() -> Lattice.skew(first[0], first[1], second[0], second[1]));
    }
    return value.at(
        () ->
            fields.has("px")
                ? Lattice.rectangular(fields.length("px"), fields.length("py"))
                : Lattice.grating(fields.length("py")));
  }

  static List<Incidence> incidences(Value value, int frequencies) {
    Fields fields = value.fields("theta", "phi");
    double[] thetas = angles(fields, "theta");
    double[] phis = angles(fields, "phi");
    long count = (long) thetas.length * phis.length;
    if (count > MOST_ANGLES || count * frequencies > MOST_ROWS) {
      throw value.fault(
          "It asks for "
              + count
              + " angles at "
              + frequencies
              + " frequencies. One run takes at most "
              + MOST_ANGLES
              + " angles and "
              + MOST_ROWS
              + " points in all. Split it into several.");
    }
    List<Incidence> incidences = new ArrayList<>();
    for (double theta : thetas) {
      for (double phi : phis) {
        incidences.add(value.at(() -> new Incidence(theta, phi)));
      }
    }
    return incidences;
  }

  private static double[] angles(Fields fields, String key) {
    double[] degrees =
        fields
            .find(key)
            .map(value -> Ranges.read(value, MOST_ANGLES, one -> one.number(UnitKind.ANGLE)))
            .orElse(new double[1]);
    return Arrays.stream(degrees).distinct().map(Math::toRadians).toArray();
  }

  private static Groove groove(Value value) {
    Fields fields =
        value.fields(
            Stream.concat(Stream.of("width", "depth", "metal"), MaterialKeys.PLAIN.stream())
                .toList());
    Groove groove =
        Groove.of(fields.length("width"), fields.length("depth"))
            .filledWith(MaterialKeys.read(fields));
    return fields
        .find("metal")
        .map(metal -> groove.inMetal(metal.fields("conductivity").get("conductivity").number()))
        .orElse(groove);
  }

  /** Refuses a stack that cannot be the cell of an endless repetition. */
  public void requireNoBack(Map<String, String> settings) {
    top(settings)
        .find("back")
        .ifPresent(
            back -> {
              throw back.fault("An endless repetition has no back. Remove this key.");
            });
  }

  /** Ends the stack, and returns whether that closes it. */
  static boolean close(Stack.Builder builder, Value back) {
    if (back.isMapping()) {
      Fields fields =
          back.fields(
              Stream.concat(Stream.of("groove", "ground"), MaterialKeys.PLAIN.stream()).toList());
      fields.forbid("groove", MaterialKeys.PLAIN);
      fields.forbid("ground", MaterialKeys.PLAIN);
      fields.forbid("ground", List.of("groove"));
      if (fields.has("ground")) {
        Value ground = fields.get("ground");
        builder.ground(ground.at(() -> MetalKeys.read(ground.fields(MetalKeys.KEYS), 0)));
        return true;
      }
      fields
          .find("groove")
          .ifPresentOrElse(
              groove -> builder.groove(groove.at(() -> groove(groove))),
              () -> back.at(() -> builder.back(MaterialKeys.read(fields))));
      return fields.has("groove");
    }
    if (back.word("ground", "magnetic").equals("ground")) {
      builder.ground();
    } else {
      builder.magneticWall();
    }
    return true;
  }
}
