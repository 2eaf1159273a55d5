package org.floquetry.design.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.text.Text;

/**
 * Writes the files of a command. All are first written in full beside their places and then moved
 * there, so that each appears whole and a failed run leaves earlier ones as they were.
 */
public final class OutputFiles {
  private final Map<Path, Content> contents = new LinkedHashMap<>();

  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The text of a file. */
  @FunctionalInterface
  public interface Lines {
    void writeTo(Writer out) throws IOException;
  }

  /** Text in UTF-8. */
  public static Content text(Lines lines) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      lines.writeTo(writer);
      writer.flush();
    };
  }

  /** A picture as PNG or, for any other extension, SVG. */
  public static Content picture(Path file, Supplier<Picture> picture) {
    return extension(file).equals("png")
        ? out -> out.write(picture.get().png())
        : text(out -> out.write(picture.get().svg()));
  }

  /** In lower case, without the dot. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** Refuses, before any work, a file of another kind, out of reach, or that is an input. */
  public static void check(List<Path> files, List<String> extensions, Collection<Path> inputs) {
    for (Path file : files) {
      if (!extensions.contains(extension(file))) {
        throw new InputException(
            file
                + ": Its extension is not one that this command writes. Use ."
                + String.join(", .", extensions)
                + ".");
      }
      try {
        for (Path input : inputs) {
          if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new InputException(file + ": It would overwrite an input. Choose another name.");
          }
        }
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
          throw new IOException("it is read-only or not a plain file");
        }
        Files.delete(Files.createFile(draft(target(file))));
      } catch (IOException fault) {
        throw unwritable(file, fault);
      }
    }
  }

  public static InputException unwritable(Path file, IOException fault) {
    return new InputException(
        file
            + ": Cannot write it, as "
            + Text.reason(fault)
            + ". Choose a place that exists, has room and may be written.");
  }

  /** A link is written through, not replaced. */
  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path draft(Path target) {
    return Objects.requireNonNull(target.getParent())
        .resolve(
            ".floquetry-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  public OutputFiles add(Path file, Content content) {
    contents.put(file, content);
    return this;
  }

  public void write() {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Content> entry : contents.entrySet()) {
        current = entry.getKey();
        Path draft = draft(target(current));
        drafts.put(current, draft);
        draft.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(draft)) {
          entry.getValue().writeTo(out);
        }
      }
      for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
        current = entry.getKey();
        Files.move(entry.getValue(), target(current), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException fault) {
      throw unwritable(current, fault);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }
}
