package zapiska.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The bundled course, built once for all the tests that read its output. */
public final class Bundled {
  public static final Workspace BUILT = new Workspace(folder());
  public static final Run RUN = Run.of("build", "--out", BUILT.out());

  private static final Map<Integer, Pdf> NOTES = new ConcurrentHashMap<>();

  private Bundled() {}

  public static Pdf note(int variant) {
    return NOTES.computeIfAbsent(variant, number -> Pdf.read(BUILT.note(number)));
  }

  static Path folder() {
    try {
      return Files.createTempDirectory(Path.of("target"), "bundled");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
