package zapiska.testing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads an output folder, less {@code kept} and {@code .zapiska}. */
public final class Snapshot {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  private Snapshot() {}

  /** Returns each file's bytes by its name. */
  public static Map<String, ByteBuffer> of(Path out) throws IOException {
    Map<String, ByteBuffer> files = new TreeMap<>();
    for (String name : names(out)) {
      files.put(name, ByteBuffer.wrap(Files.readAllBytes(out.resolve(name))));
    }
    return files;
  }

  /** Returns the files that were written while an action ran, even with the bytes that they had. */
  public static List<String> written(Path out, Runnable action) throws IOException {
    for (String name : names(out)) {
      Files.setLastModifiedTime(out.resolve(name), LONG_AGO);
    }
    action.run();
    return names(out).stream()
        .filter(name -> out.resolve(name).toFile().lastModified() != LONG_AGO.toMillis())
        .toList();
  }

  private static List<String> names(Path out) throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.startsWith("kept/") && !name.startsWith(".zapiska/"))
          .sorted()
          .toList();
    }
  }
}
