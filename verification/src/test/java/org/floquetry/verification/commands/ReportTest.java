package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.floquetry.verification.support.Browser;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String TITLE = "</title></pre><script>alert(1)</script><img src=x> =cmd";

  @TempDir Path folder;

  @Test
  void pageLoadsNothingKeepsTextAsTextAndReadsOutTheCsv() throws IOException {
    Files.copy(Program.ROOT.resolve("fixtures/maps/bowtie.h5"), folder.resolve("<script>\n.h5"));
    String yaml =
        """
        title: "TITLE"
        lattice: {px: 8, py: 8}
        frequency: {from: 20, to: 40, points: 21}
        accuracy: low
        stack:
          - aperture: {map: {file: "<script>\\n.h5", frequencies: [20], refine: false}}
          - layer: {thickness: 1, epsr: 2}
          - patch: {rectangle: {wx: 1, wy: 4}}
        """
            .replace("TITLE", TITLE);
    Path stack = Files.writeString(folder.resolve("\"><script>\n.yaml"), yaml);
    Path page = folder.resolve("report.html");
    Program run =
        Program.run("run", stack, "-o", page, "-o", folder.resolve("out.csv")).succeeded();
    double level = Table.read(folder.resolve("out.csv")).values("S21_TE_TE").get(5).decibels();

    try (Browser browser = new Browser(folder)) {
      browser.open(page);
      assertEquals(TITLE, browser.evaluate("document.title").asText());
      assertEquals(TITLE, browser.evaluate("document.querySelector('h1').textContent").asText());
      assertEquals(
          yaml,
          browser.evaluate("[...document.querySelectorAll('pre')].pop().textContent").asText());
      assertEquals(1, count(browser, "script, img"));
      assertEquals(3, count(browser, ".plot > svg"));
      assertEquals(4, count(browser, "figure > svg"), "the stack, two screens and a map");
      assertTrue(run.err().startsWith("warning: "), run.err());
      assertEquals(run.err().lines().count(), count(browser, ".warnings li"));

      // The pointer goes where a reader would put it: above the label of the axis.
      JsonNode label =
          browser.evaluate(
              """
              { const tick = [...document.querySelectorAll('.plot text')].find(t => t.textContent === '24');
                const next = [...document.querySelectorAll('.plot text')].find(t => t.textContent === '26');
                tick.scrollIntoView({block: 'center'});
                const from = tick.getBoundingClientRect(), to = next.getBoundingClientRect();
                return [(from.left + to.right) / 2, from.top - 60]; }\
              """);
      browser.moveMouse(label.get(0).asDouble(), label.get(1).asDouble());
      List<String> lines =
          browser
              .evaluate("document.getElementById('read-out').innerText")
              .asText()
              .lines()
              .toList();
      assertEquals(List.of("Frequency (GHz): 25", "|S21| (dB)"), lines.subList(0, 2));
      assertEquals(level, Double.parseDouble(lines.get(2).replace("■ TE: ", "")), 1e-4 * -level);
      assertTrue(
          browser.evaluate("document.getElementById('read-out').offsetWidth > 0").asBoolean());
      browser.moveMouse(2, 2);
      assertTrue(browser.evaluate("document.getElementById('read-out').hidden").asBoolean());

      assertEquals(
          List.of(),
          browser.events("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown"));
      assertEquals(
          List.of(page.toUri().toString()),
          browser.events("Network.requestWillBeSent").stream()
              .map(event -> event.at("/request/url").asText())
              .filter(address -> !address.startsWith("data:"))
              .toList());
    }
  }

  private static long count(Browser browser, String selector) throws IOException {
    return browser.evaluate("document.querySelectorAll('" + selector + "').length").asLong();
  }
}
