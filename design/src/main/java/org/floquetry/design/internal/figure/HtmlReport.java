package org.floquetry.design.internal.figure;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.write.Summary;
import org.floquetry.importer.FieldMap;
import org.floquetry.profile.internal.map.Review;

/** A run as one {@link HtmlPage}. */
public final class HtmlReport {
  private static final int MOST_PICTURES = 24;

  private final Run run;
  private final ParsedDesign design;
  private final HtmlPage page;

  public HtmlReport(Run run, Writer out) {
    this.run = run;
    design = run.design();
    page = new HtmlPage(out);
  }

  /** Writes the page, with plots of what is to be shown. */
  public void write(Shown shown, boolean banded) throws IOException {
    page.begin(design.title(), run.warnings());
    page.element("h2", "Stack");
    page.figure(StackPlot.of(design), "Not to scale.");
    screens();
    curves(shown.inReport(design), banded);
    page.element("h2", "Bands and peaks");
    page.block(String.join("\n", Summary.of(run)));
    page.list("Notes", "notes", run.notes());
    maps();
    page.end(design.file(), design.parameters());
  }

  private void screens() throws IOException {
    Map<Item.Screen, List<String>> numbers = new LinkedHashMap<>();
    for (int i = 0; i < design.items().size(); i++) {
      if (design.items().get(i) instanceof Item.Screen screen) {
        numbers.computeIfAbsent(screen, key -> new ArrayList<>()).add(Integer.toString(i + 1));
      }
    }
    for (Map.Entry<Item.Screen, List<String>> entry :
        first("Screens", List.copyOf(numbers.entrySet()))) {
      page.figure(
          ScreenPlot.of(design, entry.getKey()),
          Text.shortened(String.join(", ", entry.getValue()), 24)
              + ". "
              + ScreenPlot.name(entry.getKey()));
    }
  }

  private boolean isOfPatch(FieldMap map) {
    return design.items().stream()
        .anyMatch(
            item ->
                item instanceof Item.Screen screen
                    && !screen.aperture()
                    && screen.drawing().maps().contains(map));
  }

  private void maps() throws IOException {
    List<FieldMap> maps =
        design.items().stream()
            .flatMap(
                item ->
                    item instanceof Item.Screen screen
                        ? screen.drawing().maps().stream()
                        : Stream.empty())
            .distinct()
            .toList();
    for (FieldMap map : first("Maps, as exported", maps)) {
      page.figure(
          MapPlot.of(map, Review.of(map, isOfPatch(map), Optional.empty()).outline()), map.name());
    }
  }

  /** Starts a section of pictures, if it has any, and returns those that it has room for. */
  private <T> List<T> first(String heading, List<T> all) throws IOException {
    boolean cut = all.size() > MOST_PICTURES;
    if (!all.isEmpty()) {
      page.element("h2", heading + (cut ? " (" + MOST_PICTURES + " of " + all.size() + ")" : ""));
    }
    return cut ? all.subList(0, MOST_PICTURES) : all;
  }

  private void curves(Shown shown, boolean banded) throws IOException {
    ResponsePlot plot = new ResponsePlot(run, banded);
    for (Measure measure : shown.measures()) {
      page.plot(measure.heading() + plot.scope(), plot.columns(), plot.panels(List.of(measure)));
    }
    page.plot("Chosen quantities" + plot.scope(), plot.columns(), plot.panelsOf(shown.curves()));
    if (shown.orders()) {
      page.plot("Diffraction orders", 2, new OrdersPlot(run).panels());
    }
  }
}
