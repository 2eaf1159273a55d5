package org.floquetry.studio.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.floquetry.design.InputException;
import org.floquetry.design.Workspace;

/** The user's files: listed, opened and saved, and never overwritten unseen. */
public final class Documents {
  private static final Pattern STACK = Pattern.compile("(?is).*\\.(ya?ml|json)");
  private static final Pattern LISTED = Pattern.compile("(?is)[^.].*\\.ya?ml");

  /** These bound the search, as the folder may be a user's whole home. */
  private static final int DEEPEST = 3;

  private static final int MOST_VISITED = 5000;
  private static final int MOST_LISTED = 60;

  private final Workspace workspace;

  /**
   * A stack file as it was read or saved.
   *
   * @param version a digest of its bytes, or empty if there is no such file
   */
  public record Document(String text, String version) {}

  public Documents(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The YAML files near the top of the folder, the last changed first. */
  public List<String> list() throws IOException {
    Map<Path, Long> found = new HashMap<>();
    Files.walkFileTree(
        workspace.folder(),
        Set.of(),
        DEEPEST,
        new SimpleFileVisitor<>() {
          private int visited;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean hidden =
                !folder.equals(workspace.folder())
                    && String.valueOf(folder.getFileName()).startsWith(".");
            return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()
                && LISTED.matcher(String.valueOf(file.getFileName())).matches()) {
              found.put(file, attributes.lastModifiedTime().toMillis());
            }
            return ++visited < MOST_VISITED ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
    return found.entrySet().stream()
        .sorted(
            Map.Entry.<Path, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
        .limit(MOST_LISTED)
        .map(entry -> nameOf(entry.getKey()))
        .toList();
  }

  /** What the page calls a file: its path from the folder. */
  public String nameOf(Path file) {
    return workspace.folder().relativize(file).toString().replace(File.separatorChar, '/');
  }

  public synchronized Document open(String name) throws IOException {
    // The digest comes first, so that a change between the two shows as a conflict.
    String version = version(stackFile(name));
    return new Document(workspace.read(name), version);
  }

  /**
   * Replaces a file in one step, if it still has the version that the text started from.
   *
   * @return its new version, or nothing if the file on disk is another
   */
  public synchronized Optional<String> save(String name, Document document) throws IOException {
    Path file = stackFile(name);
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new InputException(
          name + ": It is read-only, or its folder does not exist. Save under another name.");
    }
    try (Scratch scratch = new Scratch(folder)) {
      Path draft = scratch.file("draft");
      Files.write(
          draft,
          document.text.getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.SYNC);
      String saved = version(draft);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      if (!version(file).equals(document.version)) {
        return Optional.empty();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return Optional.of(saved);
    }
  }

  /**
   * Moves a file into a folder, and returns its name there. Where another file has that name, it
   * gets a number, and where the same one is there already, that one serves.
   */
  public synchronized String keep(Path file, Path folder) throws IOException {
    String wanted = String.valueOf(file.getFileName());
    for (int copy = 1; ; copy++) {
      String name = copy == 1 ? wanted : wanted.replaceFirst("(\\.[^.]*)?$", "-" + copy + "$0");
      Path target = folder.resolve(name);
      if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(file, target);
        return name;
      }
      if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)
          && Files.mismatch(file, target) < 0) {
        return name;
      }
    }
  }

  private Path stackFile(String name) {
    Path file = workspace.resolve(name);
    if (!STACK.matcher(file.toString()).matches()
        || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw new InputException(
          name + ": It is not a stack file. Name one that ends in .yaml, .yml or .json.");
    }
    return file;
  }

  private static String version(Path file) throws IOException {
    if (!Files.exists(file)) {
      return "";
    }
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
