package org.floquetry.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.design.Design;
import org.floquetry.design.Workspace;
import org.floquetry.studio.internal.files.Documents;
import org.floquetry.studio.internal.files.Example;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a running studio refuses, asked over its own socket. */
class GuardsTest {
  private static final String SLAB =
      "{lattice: {px: 8, py: 8}, frequency: 10, stack: [{layer: {thickness: 1}}]}";
  private static final String PRIVATE = "kept outside the folder";

  @TempDir Path top;
  private Path folder;
  private Studio studio;
  private String own;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(top.resolve("designs"));
    Files.writeString(top.resolve("private.yaml"), PRIVATE);
    Files.createSymbolicLink(folder.resolve("up"), top);
    Files.createSymbolicLink(folder.resolve("link.yaml"), top.resolve("private.yaml"));
    Files.createSymbolicLink(folder.resolve("dangling.yaml"), top.resolve("new.yaml"));
    studio = Studio.start(folder, Optional.empty(), 0, Throwable::printStackTrace);
    own = "Host: " + studio.address().getAuthority();
  }

  @AfterEach
  void nothingOutsideHasChanged() throws IOException {
    studio.close();
    assertEquals(Set.of("designs", "private.yaml"), Set.of(top.toFile().list()));
    assertEquals(PRIVATE, Files.readString(top.resolve("private.yaml")));
  }

  /** The whole answer. With HTTP/1.0 it comes in one piece. */
  private String send(String line, String body, String... headers) throws IOException {
    try (Socket socket = new Socket(studio.socket().getAddress(), studio.socket().getPort())) {
      String head =
          line
              + " HTTP/1.0\r\n"
              + Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining());
      socket.getOutputStream().write((head + "\r\n" + body).getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String page(String path) {
    return studio.address().getPath() + path;
  }

  /** The answer to a call with names and values in turn. Any dropped file holds the call's name. */
  private String call(String name, String... values) throws IOException {
    String body =
        IntStream.range(0, values.length / 2)
            .mapToObj(i -> '"' + values[2 * i] + "\": \"" + values[2 * i + 1] + '"')
            .collect(Collectors.joining(", ", "{", "}\n" + name));
    return send("POST " + page(name), body, own, "Content-Length: " + body.length());
  }

  private static void assertHas(String part, String answer) {
    assertTrue(answer.contains(part), answer);
    assertFalse(answer.contains(PRIVATE), answer);
  }

  private static String version(String answer) {
    return Pattern.compile("\"version\":\"(\\w+)")
        .matcher(answer)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  @Test
  void listensOnTheLoopbackAddressAlone() {
    assertEquals("127.0.0.1", studio.socket().getAddress().getHostAddress());
  }

  @Test
  void everyPathNeedsTheToken() throws IOException {
    assertHas("default-src 'none'", send("GET " + page(""), "", own));
    for (String path : List.of("", "studio.js", "ace/ace.js", "uplot/uPlot.min.css")) {
      assertHas(" 200 ", send("GET " + page(path), "", own));
      assertHas(" 403 ", send("GET /" + path, "", own));
      assertHas(" 403 ", send("GET /" + "0".repeat(32) + "/" + path, "", own));
    }
    assertHas(" 403 ", send("POST /start", "{}", own, "Content-Length: 2"));
    try (Studio other = Studio.start(folder, Optional.empty(), 0, Throwable::printStackTrace)) {
      assertHas(" 403 ", send("GET " + other.address().getPath(), "", own));
    }
  }

  @Test
  void invitationServesOnce() throws IOException {
    assertHas("Location: " + page(""), send("GET " + studio.invitation().getPath(), "", own));
    assertHas(" 403 ", send("GET " + studio.invitation().getPath(), "", own));
  }

  @Test
  void foreignHostOrOriginIsRefusedEvenWithTheToken() throws IOException {
    int port = studio.socket().getPort();
    String line = "POST " + page("start");
    String length = "Content-Length: 2";
    assertHas(
        " 200 ",
        send(line, "{}", length, "Host: localhost:" + port, "Origin: http://localhost:" + port));
    assertHas(" 403 ", send(line, "{}", length, "Host: other.invalid:" + port));
    assertHas(" 403 ", send(line, "{}", length));
    for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1")) {
      assertHas(" 403 ", send(line, "{}", length, own, "Origin: " + origin));
    }
  }

  @Test
  void largeOrMalformedRequestIsRefusedUnread() throws IOException {
    assertHas(" 413 ", send("POST " + page("solve"), "", own, "Content-Length: " + (5 << 20)));
    assertHas(" 413 ", send("POST " + page("keep"), "", own, "Content-Length: " + (257 << 20)));
    assertHas(
        " 411 ", send("POST " + page("solve"), "0\r\n\r\n", own, "Transfer-Encoding: chunked"));
    assertHas(" 400 ", send("POST " + page("solve"), "{x", own, "Content-Length: 2"));
    assertHas(" 400 ", call("solve", "name", "a.yaml"));
    assertHas(" 404 ", send("GET " + page("../examples/stacks/mushroom.yaml"), "", own));
    assertHas(" 405 ", send("DELETE " + page(""), "", own));
  }

  @Test
  void nothingOutsideTheFolderIsReadOrWritten() throws IOException {
    for (String name :
        List.of(
            "../private.yaml",
            top.resolve("private.yaml").toString(),
            "link.yaml",
            "up/private.yaml",
            "none/../up/private.yaml",
            "dangling.yaml",
            "../new.yaml")) {
      assertHas("lies outside", call("open", "name", name));
      assertHas("lies outside", call("save", "name", name, "text", SLAB, "version", ""));
      assertHas("lies outside", call("keep", "name", name, "file", "map.csv"));
      for (String item :
          List.of(
              "patch: {map: '%s'}",
              "patch: {dxf: '%s'}", "block: '%s'", "patch: {pixels: {size: 1, file: '%s'}}")) {
        String stack = SLAB.replace("layer: {thickness: 1}", item.formatted(name));
        assertHas("lies outside", call("solve", "name", "a.yaml", "text", stack, "lane", ""));
      }
    }
    assertHas(
        "cannot be tried here",
        call(
            "inspect",
            "name",
            "a.yaml",
            "file",
            "a.fld",
            "keys",
            "Support: {dxf: ../private.yaml}"));
    assertHas("plain name", call("keep", "name", "a.yaml", "file", "../map.csv"));
    assertHas("plain name", call("inspect", "name", "a.yaml", "file", "../map.csv"));
    assertHas(
        "plain name",
        call(
            "download",
            "name",
            "a.yaml",
            "text",
            SLAB,
            "lane",
            "",
            "work",
            "run",
            "file",
            "../../out.csv"));
    assertHas("\"files\":[]", call("start"));
    Files.createSymbolicLink(folder.resolve("maps"), top);
    assertHas("lies outside", call("example", "name", "jerusalem-bowtie.yaml"));
  }

  @Test
  void saveReplacesTheFileWholeAndOnlyIfItIsUnchanged() throws IOException {
    Path file = Files.writeString(folder.resolve("a.yaml"), "first");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    String opened = version(call("open", "name", "a.yaml"));
    String saved;
    try (InputStream reader = Files.newInputStream(file)) {
      saved = version(call("save", "name", "a.yaml", "text", "second", "version", opened));
      // A reader that began before the save still has the whole of the old file.
      assertEquals("first", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
    }
    assertEquals("second", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    Files.writeString(file, "theirs");
    for (String version : List.of(opened, saved, "")) {
      assertHas(
          "\"conflict\":true", call("save", "name", "a.yaml", "text", "third", "version", version));
    }
    assertEquals("theirs", Files.readString(file));
    assertHas("not a stack file", call("save", "name", "notes.txt", "text", "", "version", ""));
    assertEquals(
        Set.of("a.yaml", "up", "link.yaml", "dangling.yaml"), Set.of(folder.toFile().list()));
  }

  @Test
  void droppedFileNeverReplacesAnother() throws IOException {
    Files.writeString(folder.resolve("map.csv"), "mine");
    for (int drop = 0; drop < 2; drop++) {
      assertHas("\"map-2.csv\"", call("keep", "name", "a.yaml", "file", "map.csv"));
    }
    assertEquals("mine", Files.readString(folder.resolve("map.csv")));
    assertEquals("keep", Files.readString(folder.resolve("map-2.csv")));
  }

  @Test
  void everyKindOfOutputDownloadsAndLeavesNothingBehind() throws IOException {
    String stack =
        "{parameters: {d: 2}, sweep: {vary: {d: [2, 3]}}, lattice: {py: 8}, frequency: [10, 11],"
            + " incidence: {theta: [0, 20]}, stack: [{aperture: {strip: {width: 1}}}, {layer:"
            + " {thickness: d}}]}";
    Map<String, String> parts =
        Map.of(
            "run a_{theta}.s4p", "a_20.s4p",
            "orders a.csv", "order_theta_deg",
            "loads a.csv", "no loads",
            "fields a.csv", "Fx_re",
            "cut a.csv", "Hz_im",
            "outline a.dxf", "ENTITIES",
            "circuit a.svg", "<svg",
            "bloch a.csv", "attenuation_Np",
            "sweep a.csv", "S21_TE_TE_re");
    for (Map.Entry<String, String> part : parts.entrySet()) {
      String[] words = part.getKey().split(" ", -1);
      assertHas(
          part.getValue(),
          call(
              "download",
              "name",
              "a.yaml",
              "text",
              stack,
              "lane",
              "",
              "work",
              words[0],
              "file",
              words[1],
              "hertz",
              "1e10",
              "wave",
              "TM",
              "theta",
              "0"));
    }
    assertEquals(Set.of("up", "link.yaml", "dangling.yaml"), Set.of(folder.toFile().list()));
  }

  @Test
  void everyExampleHasSlidersAndItsMapsInTheFolder() throws IOException {
    Workspace workspace = Workspace.of(folder);
    for (Example example : Example.ALL) {
      Design design =
          workspace.parse(example.name(), example.install(workspace, new Documents(workspace)));
      assertFalse(design.parameters().isEmpty(), example.name());
    }
    assertEquals(
        Set.of("jerusalem.h5", "bowtie.h5"), Set.of(folder.resolve("maps").toFile().list()));
  }
}
