package org.floquetry.design.internal.yaml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A folder that no path may leave, by ".." or by a link.
 *
 * @param root its real path
 */
public record Confinement(Path root) {
  /** The real path of a file, which need not exist, if it lies under the folder. */
  public Optional<Path> real(Path file) {
    return resolved(file.toAbsolutePath()).filter(path -> path.startsWith(root));
  }

  private static Optional<Path> resolved(Path path) {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      try {
        return Optional.of(path.toRealPath());
      } catch (IOException brokenLink) {
        return Optional.empty();
      }
    }
    Path parent = path.getParent();
    Path name = path.getFileName();
    // The system takes no ".." after a folder that does not exist.
    return parent == null || name == null || name.toString().equals("..")
        ? Optional.empty()
        : resolved(parent).map(real -> real.resolve(name).normalize());
  }
}
