package org.floquetry.design.internal.field;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.field.CutPlane;
import org.floquetry.circuit.internal.field.Depths;
import org.floquetry.circuit.internal.field.StackField;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.solve.SweepSolver;
import org.floquetry.design.internal.sketch.Declarations;
import org.floquetry.design.internal.sketch.Declarations.Unit;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.ErrorEstimate;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.KaiserBessel;
import org.floquetry.fft.internal.spectrum.SampledSpectra;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;

/** The fields of a design on a grid over its cell and on a cut, and their tables. Immutable. */
public final class FieldSamples {
  /** The cut reaches this share of the cell's side past an open face, where most near field is. */
  private static final double MARGIN = 0.3;

  /** The cut has from one to this many times the steps of the cell along z. */
  private static final int MOST_STRETCH = 2;

  /** The map of each screen that the plan shows. */
  public final List<FieldMap> maps;

  final ParsedDesign design;
  final FieldPlan plan;
  final Declarations declared;
  final Depths depths;
  final CutPlane cut;
  final StackField field;

  private final double step;

  /** Solves a design, and samples its fields. */
  public FieldSamples(ParsedDesign design, FieldPlan plan, DoubleConsumer progress) {
    this.design = design;
    this.plan = plan;
    declared = new Declarations(design.file());
    Layout layout = design.stack().internal();
    depths = Depths.of(layout);
    List<Vector2> periods = layout.cell().shortestPeriods();
    double height = periods.stream().mapToDouble(period -> Math.abs(period.y())).sum();
    double width =
        layout.cell().isGrating()
            ? height
            : periods.stream().mapToDouble(period -> Math.abs(period.x())).sum();
    double side = Math.max(width, height);
    step = side / plan.samples();
    SampledSpectra.Axis x = across(width);
    SampledSpectra.Axis y = across(height);
    double margin = Math.max(MARGIN * side, MARGIN * depths.total() / 2);
    double length = margin + depths.total() + (design.closed() ? 0 : margin);
    int steps =
        (int) Math.max(plan.samples(), Math.min(MOST_STRETCH * plan.samples(), length / step));
    cut =
        new CutPlane(
            plan.alongX(),
            plan.offset(),
            points(plan.alongX() ? x : y),
            points(new SampledSpectra.Axis(-margin, length / steps, steps + 1)));
    field =
        new StackField(
            layout,
            new StackField.Task(
                plan.hertz(),
                plan.incidence(),
                plan.light(),
                SweepSolver.level(design.accuracy()),
                Math.PI / step,
                cut),
            progress);
    maps = Parallel.map(plan.screens(), shown -> map(shown, x, y));
  }

  /** Points about the origin, with both edges. The FFT behind them needs a few. */
  private SampledSpectra.Axis across(double side) {
    int steps = Math.max(KaiserBessel.WIDTH, 2 * (int) Math.round(side / step / 2));
    return new SampledSpectra.Axis(-side / 2, side / steps, steps + 1);
  }

  private static double[] points(SampledSpectra.Axis axis) {
    // Counted from the point nearest to zero, which is then free of rounding.
    double first = Math.rint(1e6 * axis.start() / axis.step()) / 1e6;
    return IntStream.range(0, axis.points()).mapToDouble(i -> (first + i) * axis.step()).toArray();
  }

  private FieldMap map(FieldPlan.Shown shown, SampledSpectra.Axis x, SampledSpectra.Axis y) {
    double[] values = field.onScreen(shown.index(), shown.quantity() == Quantity.J, x, y);
    return FieldMap.of(
        "Screen " + (shown.index() + 1),
        shown.quantity(),
        points(x),
        points(y),
        List.of(new FieldMap.Field(OptionalDouble.of(plan.hertz()), values)));
  }

  /** The incident wave in words. */
  public String heading() {
    return design.units().frequency(plan.hertz())
        + ", "
        + plan.wave()
        + " of 1 V/m, "
        + Text.angles(plan.incidence());
  }

  static String inUnit(double value, Unit unit) {
    return Words.brief(value / unit.size()) + " " + unit.name();
  }

  /** What the fields leave out, and the facts of their solve. */
  public List<String> notes() {
    Layout layout = design.stack().internal();
    List<String> notes = new ArrayList<>(design.notes());
    notes.addAll(field.result.notes());
    ErrorEstimate.note(field.result.error()).ifPresent(notes::add);
    if (!layout.sheets().isEmpty()) {
      notes.add(
          "Fields are blurred over "
              + inUnit(2 * step, declared.length())
              + ", so a peak at an edge is no true maximum.");
    }
    layout.lumps().stream()
        .map(lump -> lump.name() + ": It has no shape, so only its plane waves are drawn.")
        .distinct()
        .forEach(notes::add);
    if (layout.back() instanceof Back.Grooved) {
      notes.add("The cut ends at the slit: the field within the groove is not drawn.");
    }
    return notes;
  }

  public List<String> warnings() {
    return Stream.concat(design.warnings().stream(), field.result.warnings().stream()).toList();
  }

  private void comments(Writer out) throws IOException {
    List<String> notes = Stream.concat(Stream.of(heading()), notes().stream()).toList();
    Csv.comments(out, "#", design.title(), design.parameters(), notes, warnings());
  }

  /** One of the maps, in the plain layout. */
  public void writeMap(Writer out, FieldMap map) throws IOException {
    comments(out);
    Csv.map(out, map);
  }

  /** E and H at each point of the cut. */
  public void writeCut(Writer out) throws IOException {
    comments(out);
    Stream<String> components =
        Stream.of("Ex", "Ey", "Ez", "Hx", "Hy", "Hz")
            .flatMap(name -> Stream.of(name + "_re", name + "_im"));
    Csv.row(out, Stream.concat(Stream.of("x_mm", "y_mm", "z_mm"), components).toList(), List.of());
    String across = Text.coordinate(1e3 * cut.offset());
    for (int row = 0; row < cut.depths().length; row++) {
      String z = Text.coordinate(1e3 * cut.depths()[row]);
      for (int i = 0; i < cut.along().length; i++) {
        String along = Text.coordinate(1e3 * cut.along()[i]);
        Csv.row(
            out,
            cut.alongX() ? List.of(along, across, z) : List.of(across, along, z),
            Arrays.stream(field.onCut(i, row)).boxed().toList());
      }
    }
  }
}
