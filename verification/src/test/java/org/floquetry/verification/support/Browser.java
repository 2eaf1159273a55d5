package org.floquetry.verification.support;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One page in headless Chromium, driven by the DevTools protocol over a pipe. */
public final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Process process;
  private final Path log;
  private final List<JsonNode> events = new ArrayList<>();
  private String session = "";
  private int calls;

  public Browser(Path folder) throws IOException {
    // Chromium takes the pipe on descriptors 3 and 4, which only a shell can set up.
    List<String> command =
        new ArrayList<>(
            List.of(
                Outside.require("sh"),
                "-c",
                "exec \"$0\" \"$@\" 3<&0 4>&1 </dev/null >&2",
                Outside.require("chromium", "chromium-browser", "google-chrome"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--window-size=1000,800",
                "--user-data-dir=" + Files.createDirectory(folder.resolve("profile"))));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    log = folder.resolve("chromium.log");
    process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroyForcibly);
  }

  public void open(Path page) throws IOException {
    open(page.toUri());
  }

  public void open(URI page) throws IOException {
    String target =
        call("Target.createTarget", object().put("url", "about:blank")).path("targetId").asText();
    session =
        call("Target.attachToTarget", object().put("targetId", target).put("flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
      call(domain + ".enable", object());
    }
    events.clear();
    call("Page.navigate", object().put("url", page.toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(receive());
    }
  }

  /** The value of an expression, once the page has drawn a frame. */
  public JsonNode evaluate(String expression) throws IOException {
    String later = "new Promise(requestAnimationFrame).then(() => " + expression + ")";
    JsonNode answer =
        call(
            "Runtime.evaluate",
            object().put("expression", later).put("returnByValue", true).put("awaitPromise", true));
    assertFalse(answer.has("exceptionDetails"), answer.toString());
    return answer.at("/result/value");
  }

  public void moveMouse(double x, double y) throws IOException {
    call("Input.dispatchMouseEvent", object().put("type", "mouseMoved").put("x", x).put("y", y));
  }

  /** Waits until an expression holds. */
  public void await(String condition) throws IOException {
    evaluate(
        "new Promise((done, failed) => { setTimeout(() => failed(document.body.innerText), 60000);"
            + " const poll = () => ("
            + condition
            + ") ? done() : setTimeout(poll, 20); poll(); })");
  }

  public void click(double x, double y) throws IOException {
    moveMouse(x, y);
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          object()
              .put("type", type)
              .put("x", x)
              .put("y", y)
              .put("button", "left")
              .put("clickCount", 1));
    }
  }

  /** Types into the element that has the focus. */
  public void type(String text) throws IOException {
    call("Input.insertText", object().put("text", text));
  }

  /** Drags a file onto the page, and lets it go. */
  public void drop(Path file) throws IOException {
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      ObjectNode event = object().put("type", type).put("x", 200).put("y", 200);
      ObjectNode data = event.putObject("data").put("dragOperationsMask", 1);
      data.putArray("items");
      data.putArray("files").add(file.toString());
      call("Input.dispatchDragEvent", event);
    }
  }

  public void downloadInto(Path folder) throws IOException {
    call(
        "Browser.setDownloadBehavior",
        object()
            .put("behavior", "allow")
            .put("downloadPath", folder.toString())
            .put("eventsEnabled", true));
  }

  /** The parameters of the events of these kinds since the page was opened. */
  public List<JsonNode> events(String... methods) {
    return events.stream()
        // The tabs of earlier pages stay open, and may still report.
        .filter(event -> event.path("sessionId").asText().equals(session))
        .filter(event -> List.of(methods).contains(event.path("method").asText()))
        .map(event -> event.path("params"))
        .toList();
  }

  private static ObjectNode object() {
    return JSON.createObjectNode();
  }

  private void send(String method, ObjectNode parameters) throws IOException {
    ObjectNode message = object().put("id", ++calls).put("method", method);
    message.set("params", parameters);
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    process.getOutputStream().write(JSON.writeValueAsBytes(message));
    process.getOutputStream().write(0);
    process.getOutputStream().flush();
  }

  private JsonNode call(String method, ObjectNode parameters) throws IOException {
    send(method, parameters);
    JsonNode message = receive();
    for (; message.path("id").asInt() != calls; message = receive()) {
      events.add(message);
    }
    assertFalse(message.has("error"), message.toString());
    return message.path("result");
  }

  private JsonNode receive() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = process.getInputStream().read();
        next != 0;
        next = process.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("Chromium stopped: " + Files.readString(log));
      }
      bytes.write(next);
    }
    return JSON.readTree(bytes.toByteArray());
  }

  /** Ends its helper processes too, which would go on writing to the profile. */
  @Override
  public void close() throws IOException {
    List<ProcessHandle> helpers = process.descendants().toList();
    session = "";
    send("Browser.close", object());
    process.onExit().join();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }
}
