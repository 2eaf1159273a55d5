package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.floquetry.design.Workspace;
import org.floquetry.studio.Studio;
import org.floquetry.verification.support.Browser;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The studio in headless Chromium, used as an engineer would use it. */
class StudioTest {
  private static final String TITLE = "<img src=x onerror=alert(1)>";
  private static final String NAME = "<b>slots & \"more\".yaml";
  private static final String STACK =
      """
      title: '%s'
      parameters: {gap: 3, length: 6 mm, half: gap / 2}   # gap: 9 is too far
      lattice: {px: 8, py: 8}
      frequency: {from: 15, to: 25, points: 21}
      accuracy: low
      stack:
        - aperture: {rectangle: {wx: length, wy: 1}}
        - layer: {thickness: gap}
        - aperture: {rectangle: {wx: length, wy: 1}}
      """
          .formatted(TITLE);
  private static final String PLOT = "document.getElementById('chart').plot";

  @TempDir static Path outside;
  private static Browser browser;

  @TempDir Path folder;
  private final List<Throwable> defects = new CopyOnWriteArrayList<>();
  private Studio studio;

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = new Browser(outside);
  }

  @AfterAll
  static void stopBrowser() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(Optional<Path> stack) throws IOException {
    studio = Studio.start(folder, stack, 0, defects::add);
    browser.open(studio.invitation());
  }

  private void openStack() throws IOException {
    open(Optional.of(Files.writeString(folder.resolve(NAME), STACK)));
    awaitState("solved");
  }

  @AfterEach
  void pageHadNoErrorAndAskedNoOtherHost() throws IOException {
    try (Studio running = studio) {
      browser.evaluate("0");
      assertEquals(List.of(), defects);
      assertEquals(
          List.of(),
          browser.events("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"));
      List<String> asked =
          browser.events("Network.requestWillBeSent").stream()
              .map(event -> event.at("/request/url").asText())
              .toList();
      assertTrue(asked.contains(running.address() + "studio.js"), asked.toString());
      String own = running.address().resolve("/").toString();
      assertEquals(
          List.of(),
          asked.stream().filter(url -> !url.startsWith(own) && !url.startsWith("data:")).toList());
    }
  }

  private static void awaitState(String state) throws IOException {
    browser.await("document.body.dataset.state === '" + state + "'");
  }

  private static String text(String selector) throws IOException {
    browser.await("document.querySelector('" + selector + "')");
    return browser.evaluate("document.querySelector('" + selector + "').textContent").asText();
  }

  private static void press(String scope, String label) throws IOException {
    String button =
        "[...document.querySelectorAll('"
            + scope
            + " button')].find(b => b.textContent.startsWith('"
            + label
            + "'))";
    browser.await(button + "?.offsetParent");
    browser.evaluate(button + ".click()");
  }

  /** Moves a slider through some values, a few milliseconds apart. */
  private static void slide(String name, double... values) throws IOException {
    browser.evaluate(
        """
        (async slider => {
          for (const value of %s) {
            await new Promise(done => setTimeout(done));
            slider.value = value;
            slider.dispatchEvent(new Event('input'));
          }
        })(document.getElementById('slider-%s'))
        """
            .formatted(Arrays.toString(values), name));
    awaitState("solved");
  }

  /** Asserts that one of the drawn series is the S21 of a stack file. */
  private static void assertDrawn(int series, String stack) throws IOException {
    assertEquals("S21_TE_TE", browser.evaluate(PLOT + ".series[" + series + "].label").asText());
    Table table = Program.solve(outside, stack);
    JsonNode data = browser.evaluate(PLOT + ".data");
    assertEquals(table.rows().size(), data.get(0).size());
    for (int i = 0; i < table.rows().size(); i++) {
      assertEquals(table.column("frequency_GHz")[i], data.get(0).get(i).asDouble(), 1e-12);
      assertEquals(
          table.values("S21_TE_TE").get(i).decibels(), data.get(series).get(i).asDouble(), 1e-8);
    }
  }

  @Test
  void curveFollowsTheSlidersAndIsThatOfRun() throws IOException {
    openStack();
    assertEquals(TITLE + " · Floquetry Studio", browser.evaluate("document.title").asText());
    assertEquals(NAME, text("#file-name"));
    assertTrue(text("#trust").contains("Estimated error in S: 0.0"), text("#trust"));
    press("#response", "Pin");
    slide("length", 7);
    slide("gap", IntStream.rangeClosed(1, 200).mapToDouble(move -> 2 + move / 100.0).toArray());
    String tuned = STACK.replace("gap: 3, length: 6 mm", "gap: 4, length: 7 mm");
    assertDrawn(1, STACK);
    assertDrawn(3, tuned);
    assertTrue(text("#sliders").contains("half = gap / 2 = 2"), text("#sliders"));

    JsonNode box = browser.evaluate(PLOT + ".over.getBoundingClientRect().toJSON()");
    browser.click(
        box.get("x").asDouble() + 0.7 * box.get("width").asDouble(), box.get("y").asDouble() + 20);
    assertEquals("Screen 2: tangential E", text("#panels figure:nth-child(2) figcaption"));
    assertTrue(text("#field-heading").startsWith("22 GHz, TE"), text("#field-heading"));

    press("header", "Save as");
    press("dialog", "Save");
    browser.await("document.getElementById('unsaved').hidden");
    assertEquals(tuned, Files.readString(folder.resolve(NAME)));
    browser.evaluate("ace.edit('editor').undo()");
    assertEquals(
        STACK.replace("6 mm", "7 mm"), browser.evaluate("ace.edit('editor').getValue()").asText());
  }

  @Test
  void brokenLineIsMarkedAndAChangedFileIsNotOverwritten() throws IOException {
    openStack();
    browser.evaluate("(editor => { editor.gotoLine(8, 12); editor.focus(); })(ace.edit('editor'))");
    browser.type("x");
    awaitState("error");
    assertTrue(
        text("#error").startsWith(NAME + ", line 8, layer: The key 'xthickness'"), text("#error"));
    assertEquals("8", text(".ace_gutter-cell.ace_error").strip());

    Files.writeString(folder.resolve(NAME), STACK.replace("gap: 3", "gap: 2"));
    browser.evaluate("document.getElementById('save').click()");
    press("dialog", "Discard mine");
    awaitState("solved");
    assertEquals("", text("#error"));
    assertDrawn(1, STACK.replace("gap: 3", "gap: 2"));
  }

  @Test
  void droppedFilesBecomeAnOverlayAndScreens() throws IOException {
    openStack();
    Path touchstone = outside.resolve("other.s4p");
    Program.run("run", folder.resolve(NAME), "--set", "gap=2", "-o", touchstone).succeeded();
    browser.drop(touchstone);
    press("dialog", "Lay over");
    assertTrue(text("#legend .kept").startsWith("other.s4p"));
    assertDrawn(1, STACK.replace("gap: 3", "gap: 2"));
    press("#legend .kept", "×");

    Path drawing = outside.resolve("disc.dxf");
    Files.writeString(
        drawing,
        "0 SECTION 2 ENTITIES 0 CIRCLE 8 0 10 0 20 0 40 1 0 ENDSEC 0 EOF ".replace(' ', '\n'));
    browser.drop(drawing);
    browser.await("document.querySelector('dialog[open] canvas')");
    assertTrue(text("dialog dl").startsWith("size2.000"), text("dialog dl"));
    press("dialog", "Add as");
    browser.await("document.querySelector('#screens figcaption').textContent === '1. patch'");
    browser.evaluate("ace.edit('editor').undo()");
    browser.await("document.querySelectorAll('#screens figure').length === 2");

    browser.drop(Program.ROOT.resolve("fixtures/maps/bowtie_hfss_layout.fld"));
    assertTrue(text("dialog[open] dl").contains("It will serve as an aperture"), text("dialog dl"));
    browser.await("document.querySelector('dialog img').naturalWidth");
    press("dialog", "Add as");
    assertEquals("3. aperture", text("#screens figure:nth-child(3)"));
    awaitState("solved");
    browser.evaluate("document.getElementById('save').click()");
    browser.await("document.getElementById('unsaved').hidden");
    String saved = Files.readString(folder.resolve(NAME));
    assertTrue(
        saved.contains("stack:\n  - aperture: {map: \"bowtie_hfss_layout.fld\"}\n  - layer:"),
        saved);
    assertDrawn(
        1,
        saved.replace(
            "\"bowtie_hfss_layout.fld\"", "'" + folder.resolve("bowtie_hfss_layout.fld") + "'"));
  }

  @Test
  void exampleOpensFromTheStartPageAndItsTableDownloads() throws IOException {
    open(Optional.empty());
    browser.await("document.querySelectorAll('#examples canvas[width]').length === 8");
    press("#examples", "Ring-slot");
    awaitState("solved");
    Path downloads = Files.createDirectory(outside.resolve("downloads"));
    browser.downloadInto(downloads);
    browser.evaluate("document.getElementById('downloads').open = true");
    press("#download-menu", ".csv");
    while (browser.events("Browser.downloadProgress").stream()
        .noneMatch(event -> event.path("state").asText().equals("completed"))) {
      assertEquals(
          0, browser.evaluate("document.querySelectorAll('#toasts .refusal').length").asInt());
    }
    Table downloaded = Table.read(downloads.resolve("stack.csv"));
    assertEquals(0, downloaded.distance(Program.solve(outside, Workspace.starter())), 1e-12);
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void commandRefusesWhatItCannotServe() throws IOException {
    open(Optional.empty());
    browser.await("document.body.dataset.view === 'start'");
    Path stack = Program.stack(outside, STACK);
    Program.run("studio", stack, "--folder", folder)
        .refused("outside", folder.toRealPath().toString());
    Program.run("studio", folder.resolve("none.yaml")).refused("none.yaml", "no such file");
    Program.run("studio", "--folder", stack).refused("not a folder");
    Program.run("studio", stack, "--port", studio.address().getPort())
        .refused("--port", "Give another");
  }
}
