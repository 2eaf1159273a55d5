package org.floquetry.importer.internal.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Export;

/** An open HDF5 file. Only it, its arrays and their chunks touch jhdf, so text never loads it. */
public final class Hdf5File {
  private final Group root;

  private Hdf5File(Group root) {
    this.root = root;
  }

  public static <T> T read(
      Path path, ReadSettings options, List<Hdf5Format> formats, Function<Export, T> use)
      throws IOException {
    if (!options.columns().isEmpty()) {
      throw Refusal.of(
          "`columns` is given, but the file is HDF5", "Name its arrays with `datasets`");
    }
    try (HdfFile opened = new HdfFile(path)) {
      // jhdf reads zeros past the end of a file, without complaint.
      long stated = opened.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
      if (stated > Files.size(path)) {
        throw Refusal.of(
            "the HDF5 file is damaged or cut off: it has "
                + Files.size(path)
                + " of its "
                + stated
                + " bytes",
            "Copy or export it again");
      }
      Hdf5File file = new Hdf5File(opened);
      for (Hdf5Format format : formats) {
        if (format.recognises(file, options)) {
          return use.apply(format.read(file, options));
        }
      }
      List<String> names = file.children("/").stream().limit(12).map(Refusal::quote).toList();
      throw Refusal.of(
          "the HDF5 file is in no known layout; its root holds "
              + (names.isEmpty() ? "nothing" : String.join(", ", names)),
          "Name its coordinates and components with `datasets`");
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError failure) {
      // jhdf fails alike on damage and on sound files that use what it lacks, so neither is
      // claimed.
      throw Refusal.of(
          "Floquetry cannot follow this HDF5 file (" + Refusal.quote(firstCause(failure)) + ")",
          Hdf5Chunks.REPACK + "; if that fails too, copy or export it again");
    }
  }

  private static String firstCause(Throwable failure) {
    Throwable cause = failure.getCause();
    // What follows a comma is jhdf's guess, such as "possible file corruption".
    return cause == null
        ? String.valueOf(failure.getMessage()).replaceFirst(", .*", "")
        : firstCause(cause);
  }

  public boolean has(String path) {
    return find(path).isPresent();
  }

  /** The sorted names in a group, or none if there is no such group. */
  public Set<String> children(String path) {
    return find(path).orElse(null) instanceof Group group
        ? new TreeSet<>(group.getChildren().keySet())
        : Set.of();
  }

  public Hdf5Array array(String path) {
    if (find(path).orElse(null) instanceof Dataset dataset) {
      return new Hdf5Array(dataset, path);
    }
    throw Refusal.inDataset(
        path, "there is no such dataset", "Check the name, or export the file again");
  }

  /** A text attribute without its padding, or empty. */
  public String text(String path, String name) {
    Optional<Attribute> attribute = attribute(path, name);
    if (attribute.isEmpty() || attribute.get().getJavaType() != String.class) {
      return "";
    }
    String text =
        attribute.get().getData() instanceof String[] texts
            ? texts[0]
            : String.valueOf(attribute.get().getData());
    return text.trim();
  }

  /** A numeric attribute, whether it is stored as a scalar or an array, or none. */
  public double[] numbers(String path, String name) {
    Optional<Attribute> attribute = attribute(path, name);
    if (attribute.isEmpty() || attribute.get().getJavaType() == String.class) {
      return new double[0];
    }
    ByteBuffer bytes = attribute.get().getBuffer().duplicate().rewind();
    return Hdf5Array.decode(
        bytes,
        attribute.get().getDataType(),
        0,
        attribute.get().getDataType().getSize(),
        (int) Math.min(attribute.get().getSize(), Limits.AXIS_LENGTH),
        path);
  }

  private Optional<Attribute> attribute(String path, String name) {
    return find(path)
        .map(node -> node.getAttribute(name))
        .filter(attribute -> !attribute.isEmpty());
  }

  /** Links are not followed, as an external one would open a file that the user did not name. */
  private Optional<Node> find(String path) {
    Node node = root;
    for (String name : path.split("/", -1)) {
      if (!name.isEmpty()) {
        node = node instanceof Group group ? group.getChildren().get(name) : null;
        if (node == null) {
          return Optional.empty();
        }
        if (node.isLink()) {
          throw Refusal.inDataset(
              path,
              "this is a link, and links are not followed",
              "Name the dataset that it points to");
        }
      }
    }
    return Optional.of(node);
  }
}
