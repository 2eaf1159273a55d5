package org.floquetry.studio.internal.api;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.Design;
import org.floquetry.design.FieldChoice;
import org.floquetry.design.InputException;
import org.floquetry.design.Outputs;
import org.floquetry.design.Result;
import org.floquetry.design.Solution;
import org.floquetry.design.SolvedFields;
import org.floquetry.design.Workspace;
import org.floquetry.studio.internal.files.Scratch;
import org.floquetry.studio.internal.http.Call;
import org.floquetry.studio.internal.http.Rejection;
import org.floquetry.studio.internal.http.Reply;

/** The calls that solve the text in the page's editor. */
final class Solves {
  /** The results of this many take 15 MB on their way to the page. */
  private static final int MOST_POINTS = 20_000;

  /** Enough for the page's small pictures, with two thirds of the harmonics of the default. */
  private static final int SAMPLES = 128;

  /** As many as the command finds by default. */
  private static final int BLOCH_MODES = 8;

  private final Workspace workspace;

  private final Lanes lanes = new Lanes();

  Solves(Workspace workspace) {
    this.workspace = workspace;
  }

  Design design(Call call) {
    return workspace.parse(call.text("name"), call.text("text"));
  }

  /** The direction that a call names, in degrees. */
  static AngleChoice angle(Call call) {
    return new AngleChoice(
        call.number("theta").stream().map(Math::toRadians).findFirst(),
        call.number("phi").stream().map(Math::toRadians).findFirst());
  }

  private static FieldChoice choice(Call call) {
    return FieldChoice.DEFAULT
        .withFrequency(call.number("hertz").orElse(0))
        .withWave(call.text("wave"))
        .at(angle(call));
  }

  /** Sends the drawing at once, and the curves when they are solved. */
  void solve(Call call, Reply reply) throws IOException {
    Design design = design(call);
    String sketch = Workspace.sketch(design);
    reply.line(json -> Reply.embed(json, "sketch", sketch));
    if (Workspace.points(design) > MOST_POINTS) {
      throw new InputException(
          call.text("name")
              + ": It has "
              + Workspace.points(design)
              + " frequencies and angles in all, and the studio draws "
              + MOST_POINTS
              + ". Ask for fewer, or use 'floquetry run'.");
    }
    try (Lanes.Turn turn = lanes.enter(call.text("lane"))) {
      Solution solution;
      try {
        solution = design.withProgress(new Watcher(turn, reply), line -> {}).solve();
      } finally {
        Workspace.tidy();
      }
      turn.check();
      reply.line(
          json -> {
            Reply.embed(json, "solution", solution.json());
            Reply.list(json, "summary", solution.summary());
          });
    }
  }

  void fields(Call call, Reply reply) throws IOException {
    try (Lanes.Turn turn = lanes.enter(call.text("lane"))) {
      SolvedFields fields =
          design(call)
              .withProgress(new Watcher(turn, reply), line -> {})
              .fields(choice(call).withSamples(SAMPLES), Outputs.NONE);
      reply.line(json -> Reply.embed(json, "fields", fields.json()));
    }
  }

  /** Sends the file that a command would write, or an archive if its name stands for several. */
  void download(Call call, Reply reply) throws IOException {
    try (Lanes.Turn turn = lanes.enter(call.text("lane"));
        Scratch scratch = new Scratch(workspace.folder())) {
      Result result;
      try {
        result =
            write(
                call,
                design(call).withProgress(share -> turn.check(), line -> {}),
                scratch.file(call.text("file")));
      } catch (InputException refusal) {
        throw new InputException(scratch.hidden(String.valueOf(refusal.getMessage())));
      }
      List<Path> files = scratch.files();
      reply.header(
          "Floquetry-File",
          files.size() == 1 ? encoded(String.valueOf(files.get(0).getFileName())) : "");
      reply.header(
          "Floquetry-Warnings", encoded(scratch.hidden(String.join("\n", result.warnings()))));
      OutputStream out = reply.body(HttpURLConnection.HTTP_OK, "application/octet-stream");
      if (files.size() == 1) {
        Files.copy(files.get(0), out);
        return;
      }
      // Closing the archive would end the reply while the scratch folder still stands.
      ZipOutputStream zip = new ZipOutputStream(out);
      for (Path file : files) {
        zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
        Files.copy(file, zip);
      }
      zip.finish();
    }
  }

  private static Result write(Call call, Design design, Path file) {
    Outputs outputs = Outputs.of(file);
    Outputs table = Outputs.NONE.withSecondTables(List.of(file));
    return switch (call.text("work")) {
      case "run" -> design.solve(outputs);
      case "orders" -> design.solve(table);
      case "loads" -> design.solve(Outputs.NONE.withLoadTables(List.of(file), 1));
      case "fields" -> design.fields(choice(call), outputs);
      case "cut" -> design.fields(choice(call), table);
      case "outline" -> design.outline(List.of(), 1, 1, outputs);
      case "circuit" ->
          design.smallCircuit(OptionalDouble.empty(), Optional.empty(), angle(call), outputs);
      case "bloch" -> design.bloch(BLOCH_MODES, outputs);
      case "sweep" -> design.sweep(outputs);
      default ->
          throw new Rejection(HttpURLConnection.HTTP_BAD_REQUEST, "There is no such output.");
    };
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
