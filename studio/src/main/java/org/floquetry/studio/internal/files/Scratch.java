package org.floquetry.studio.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floquetry.design.InputException;

/** A hidden folder within the user's, which lasts for one request. */
public final class Scratch implements AutoCloseable {
  /** Any that remain when the program is stopped are removed then. */
  private static final Set<Scratch> OPEN = ConcurrentHashMap.newKeySet();

  private static final Pattern PLAIN = Pattern.compile("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]*");

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Scratch::close)));
  }

  private final Path folder;

  public Scratch(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, ".floquetry-");
    OPEN.add(this);
  }

  /** A file in it. Refuses a name that is a path, or that of a hidden file. */
  public Path file(String name) {
    if (!PLAIN.matcher(name).matches()) {
      throw new InputException("'" + name + "' is not the plain name of a file. Rename it.");
    }
    return folder.resolve(name);
  }

  /** All that it holds, by name. */
  public List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** A message, with this folder left out of its paths. */
  public String hidden(String message) {
    return message.replace(folder + File.separator, "");
  }

  @Override
  public void close() {
    File[] files = folder.toFile().listFiles();
    Stream.ofNullable(files).flatMap(Arrays::stream).forEach(File::delete);
    folder.toFile().delete();
    OPEN.remove(this);
  }
}
