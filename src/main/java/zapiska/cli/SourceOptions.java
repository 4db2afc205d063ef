package zapiska.cli;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import zapiska.build.Sources;

/** The arguments that say where the input is. */
final class SourceOptions {
  @Parameters(paramLabel = "COURSE", arity = "0..1", descriptionKey = "course")
  Path course = Path.of("variants");

  @Option(names = "--templates", paramLabel = "DIR")
  @Nullable Path templates;

  /** The default folder of templates may be missing, but one that was asked for may not. */
  Sources sources() throws NoSuchFileException {
    if (templates != null && !Files.isDirectory(templates)) {
      throw new NoSuchFileException(templates.toString());
    }
    return new Sources(course, Objects.requireNonNullElse(templates, Path.of("templates")));
  }
}
