package zapiska.build;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The output folder during a build. Files are staged, and take their places only when all exist.
 */
final class OutputFolder implements Closeable {
  /** Writes one file's bytes. */
  interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path root;
  private final Path staging;
  private final List<Path> created = new ArrayList<>();
  private final Map<String, Path> staged = new ConcurrentHashMap<>();

  OutputFolder(Path root) throws IOException {
    this.root = root;
    this.staging = root.resolve(".zapiska").resolve("staging");
    for (Path folder = staging.toAbsolutePath();
        folder != null && Files.notExists(folder);
        folder = folder.getParent()) {
      created.add(folder);
    }
    Files.createDirectories(staging);
  }

  /** Makes a file, and returns its name. */
  String stage(String name, Contents contents) throws IOException {
    Path file = staging.resolve(name.replace('/', '_'));
    staged.put(name, file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    contents.writeTo(bytes);
    Files.write(file, bytes.toByteArray());
    return name;
  }

  void commit() throws IOException {
    for (Map.Entry<String, Path> file : new TreeMap<>(staged).entrySet()) {
      Path target = root.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.move(file.getValue(), target, StandardCopyOption.ATOMIC_MOVE);
    }
    created.clear();
  }

  /** Removes what is still staged and, after a failed build, the folders made for it. */
  @Override
  public void close() throws IOException {
    for (Path file : staged.values()) {
      Files.deleteIfExists(file);
    }
    for (Path folder : created) {
      Files.delete(folder);
    }
  }
}
