package zapiska.testing;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The course with every assignment, built once: the whole key, and the first notes. */
public final class FullCourse {
  public static final Path SOURCE = Path.of("variants/full-course");
  public static final Workspace BUILT = new Workspace(Bundled.folder());
  public static final Run RUN =
      Run.of("build", SOURCE, "--out", BUILT.out(), "--only", "1-7", "--format", "pdf,docx");

  private static final Map<Integer, Pdf> NOTES = new ConcurrentHashMap<>();

  private FullCourse() {}

  public static Pdf note(int variant) {
    return NOTES.computeIfAbsent(variant, number -> Pdf.read(BUILT.note(number)));
  }
}
