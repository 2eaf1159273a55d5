package org.floquetry.studio.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.net.httpserver.HttpExchange;
import java.io.File;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.floquetry.design.Design;
import org.floquetry.design.InputException;
import org.floquetry.design.Messages;
import org.floquetry.design.Workspace;
import org.floquetry.studio.internal.files.Documents;
import org.floquetry.studio.internal.files.Documents.Document;
import org.floquetry.studio.internal.files.Example;
import org.floquetry.studio.internal.files.Scratch;
import org.floquetry.studio.internal.http.Assets;
import org.floquetry.studio.internal.http.Call;
import org.floquetry.studio.internal.http.Gate;
import org.floquetry.studio.internal.http.Rejection;
import org.floquetry.studio.internal.http.Reply;

/** Answers every request: checks it, passes it to its call, and words whatever goes wrong. */
public final class Routes {
  private final Gate gate;
  private final Workspace workspace;
  private final Documents documents;
  private final Solves solves;
  private final Optional<String> first;
  private final Consumer<Throwable> defects;

  /**
   * Serves a workspace.
   *
   * @param first the file that the page opens at its start
   * @param defects takes the faults of the program itself
   */
  public Routes(
      Gate gate, Workspace workspace, Optional<String> first, Consumer<Throwable> defects) {
    this.gate = gate;
    this.workspace = workspace;
    this.first = first;
    this.defects = defects;
    documents = new Documents(workspace);
    solves = new Solves(workspace);
  }

  /** A fault of the user's input is an answer like any other, with the status 200. */
  public void handle(HttpExchange exchange) throws IOException {
    Reply reply = new Reply(exchange);
    try {
      route(exchange, reply);
    } catch (Rejection rejection) {
      // The body may be unread, so the connection cannot serve again.
      reply.header("Connection", "close");
      reply.text(rejection.status(), rejection.getMessage() + "\n");
    } catch (CancellationException overtaken) {
      reply.line(json -> json.writeBooleanField("cancelled", true));
    } catch (IOException | RuntimeException | OutOfMemoryError fault) {
      String message = explained(fault);
      reply.line(json -> json.writeStringField("error", message));
    } finally {
      exchange.close();
    }
  }

  private String explained(Throwable fault) {
    if (InputException.isRefusal(fault)) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof IOException || fault instanceof InvalidPathException) {
      return "A file cannot be read or written: "
          + fault.getMessage()
          + ". Check its name, and that the folder has room and may be written.";
    }
    if (fault instanceof OutOfMemoryError) {
      return "The solve needs more memory. Start the studio with more, as with JAVA_OPTS=-Xmx4g, or"
          + " lower 'accuracy'.";
    }
    defects.accept(fault);
    return "Floquetry itself is at fault. Please report this, with the stack file and what the"
        + " terminal shows.";
  }

  private void route(HttpExchange exchange, Reply reply) throws IOException {
    Optional<String> path = gate.admit(exchange);
    if (path.isEmpty()) {
      reply.header("Location", gate.address().getPath());
      reply.text(HttpURLConnection.HTTP_SEE_OTHER, "");
    } else if (exchange.getRequestMethod().equals("GET")) {
      Assets.send(path.get(), reply);
    } else if (exchange.getRequestMethod().equals("POST")) {
      answer(path.get(), new Call(exchange, Set.of("inspect", "keep").contains(path.get())), reply);
    } else {
      throw new Rejection(
          HttpURLConnection.HTTP_BAD_METHOD, "The studio takes GET and POST alone.");
    }
  }

  private void answer(String path, Call call, Reply reply) throws IOException {
    switch (path) {
      case "start" -> reply.line(this::start);
      case "covers" -> reply.line(this::covers);
      case "open" -> send(documents.open(call.text("name")), reply);
      case "example" ->
          send(
              new Document(Example.named(call.text("name")).install(workspace, documents), ""),
              reply);
      case "save" -> save(call, reply);
      case "solve" -> solves.solve(call, reply);
      case "fields" -> solves.fields(call, reply);
      case "download" -> solves.download(call, reply);
      case "inspect" -> inspect(call, reply);
      case "keep" -> keep(call, reply);
      default ->
          throw new Rejection(HttpURLConnection.HTTP_NOT_FOUND, "The studio has no such call.");
    }
  }

  private void start(JsonGenerator json) throws IOException {
    json.writeStringField("program", Messages.version());
    json.writeStringField("folder", workspace.folder() + File.separator);
    json.writeStringField("first", first.orElse(""));
    Reply.list(json, "files", documents.list());
    json.writeArrayFieldStart("examples");
    for (Example example : Example.ALL) {
      json.writeStartObject();
      json.writeStringField("name", example.name());
      json.writeStringField("title", example.title());
      json.writeStringField("about", example.about());
      json.writeStringField("measure", example.measure());
      json.writeStringField("wave", example.wave());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void covers(JsonGenerator json) throws IOException {
    for (Example example : Example.ALL) {
      Reply.embed(
          json, example.name(), Workspace.sketch(Design.parse(example.name(), example.cover())));
    }
  }

  private static void send(Document document, Reply reply) throws IOException {
    reply.line(
        json -> {
          json.writeStringField("text", document.text());
          json.writeStringField("version", document.version());
        });
  }

  private void save(Call call, Reply reply) throws IOException {
    Optional<String> version =
        documents.save(call.text("name"), new Document(call.text("text"), call.text("version")));
    reply.line(
        json -> {
          json.writeBooleanField("conflict", version.isEmpty());
          json.writeStringField("version", version.orElse(""));
        });
  }

  private void inspect(Call call, Reply reply) throws IOException {
    try (Scratch scratch = new Scratch(workspace.folder())) {
      Drop drop = Drop.of(call, scratch, () -> solves.design(call));
      reply.line(
          json -> {
            json.writeStringField("kind", drop.kind());
            Reply.list(json, "facts", drop.facts().stream().map(scratch::hidden).toList());
            Reply.list(json, "warnings", drop.warnings().stream().map(scratch::hidden).toList());
            json.writeStringField("content", drop.content());
          });
    }
  }

  /** Puts a dropped file beside the stack file. */
  private void keep(Call call, Reply reply) throws IOException {
    Path folder = Objects.requireNonNull(workspace.resolve(call.text("name")).getParent());
    try (Scratch scratch = new Scratch(folder)) {
      Path file = scratch.file(call.text("file"));
      call.copyTo(file);
      String name = documents.keep(file, folder);
      reply.line(json -> json.writeStringField("file", name));
    }
  }
}
