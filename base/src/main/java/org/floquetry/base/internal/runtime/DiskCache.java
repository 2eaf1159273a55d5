package org.floquetry.base.internal.runtime;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Keeps sets of matrices in a folder, for later processes. It never changes a result, and never
 * fails: an entry that cannot be read is made again, and one that cannot be written is done
 * without.
 *
 * <p>An entry is written under a name of its own and then renamed, so processes may share a folder.
 * When the entries outgrow their limit, those that were used longest ago are removed.
 */
public final class DiskCache {
  /** The system property that names the folder. Without it, nothing is kept. */
  public static final String FOLDER = "floquetry.cache";

  /** The system property that limits the entries, in megabytes. */
  public static final String LIMIT = "floquetry.cache.megabytes";

  private static final long DEFAULT_MEGABYTES = 500;

  /** Only files with this in their names are ever removed. */
  private static final String MARK = ".floquetry-cache";

  private static final AtomicLong DRAFTS = new AtomicLong(System.nanoTime());

  private final Path folder;
  private final long limit;
  private final String build;

  /** Another process may use a file meanwhile, so its time is read once. */
  private record Aged(File file, long used) {}

  /** A cache of up to some bytes, whose entries serve one build of the program alone. */
  DiskCache(Path folder, long limit, String build) {
    this.folder = folder;
    this.limit = limit;
    this.build = build;
  }

  /** The cache that the system properties ask for, if any. */
  public static Optional<DiskCache> current() {
    String folder = System.getProperty(FOLDER, "");
    long limit = Long.getLong(LIMIT, DEFAULT_MEGABYTES) << 20;
    try {
      return folder.isEmpty()
          ? Optional.empty()
          : Optional.of(new DiskCache(Path.of(folder), limit, build()));
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** The version, and the size and time of the jar, as builds of one version may differ. */
  private static String build() {
    CodeSource source = DiskCache.class.getProtectionDomain().getCodeSource();
    String version = DiskCache.class.getPackage().getImplementationVersion();
    try {
      File jar = new File(Objects.requireNonNull(source).getLocation().toURI());
      return version + " " + jar.length() + " " + jar.lastModified();
    } catch (URISyntaxException | RuntimeException notInAFile) {
      return String.valueOf(version);
    }
  }

  /** The kept matrices of a key, or newly made ones. The key must hold all that they depend on. */
  public List<double[][]> get(String key, Supplier<List<double[][]>> make) {
    String label = build + " " + key;
    Path file = folder.resolve(CacheEntry.name(label) + MARK);
    Optional<List<double[][]>> kept = read(file, label);
    if (kept.isPresent()) {
      return kept.get();
    }
    List<double[][]> matrices = make.get();
    if (CacheEntry.bytes(label, matrices) <= Math.min(limit, CacheEntry.MOST_BYTES)) {
      write(file, CacheEntry.encoded(label, matrices));
    }
    return matrices;
  }

  private static Optional<List<double[][]>> read(Path path, String label) {
    File file = path.toFile();
    if (!file.isFile() || file.length() > CacheEntry.MOST_BYTES) {
      return Optional.empty();
    }
    try {
      Optional<List<double[][]>> matrices = CacheEntry.decoded(label, Files.readAllBytes(path));
      file.setLastModified(System.currentTimeMillis());
      return matrices;
    } catch (IOException removedMeanwhile) {
      return Optional.empty();
    }
  }

  private void write(Path file, byte[] bytes) {
    Path draft = Path.of(file + "." + Long.toHexString(DRAFTS.incrementAndGet()));
    try {
      Files.createDirectories(folder);
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      draft.toFile().delete();
    }
    trim();
  }

  /** A draft that a killed process left behind ages like any entry. */
  private void trim() {
    File[] files = folder.toFile().listFiles();
    List<Aged> newestFirst = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      if (file.getName().contains(MARK)) {
        newestFirst.add(new Aged(file, file.lastModified()));
      }
    }
    newestFirst.sort(Comparator.comparingLong(entry -> -entry.used));
    long held = 0;
    for (Aged entry : newestFirst) {
      held += entry.file.length();
      if (held > limit) {
        entry.file.delete();
      }
    }
  }
}
