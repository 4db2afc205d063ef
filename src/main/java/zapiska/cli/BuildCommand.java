package zapiska.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import zapiska.build.Build;
import zapiska.build.Selection;
import zapiska.diagnostic.CallException;
import zapiska.diagnostic.Message;

/** {@code zapiska build}. */
@Command(name = "build", sortOptions = false, sortSynopsis = false)
final class BuildCommand implements Callable<Integer> {
  private static final int MOST_JOBS = 256;

  private final Terminal terminal;

  @Parameters(paramLabel = "COURSE", arity = "0..1", descriptionKey = "course")
  Path course = Path.of("variants");

  @Option(names = "--out", paramLabel = "DIR")
  Path out = Path.of("output");

  @Option(names = "--templates", paramLabel = "DIR")
  @Nullable Path templates;

  @Option(names = "--only", paramLabel = "1,5-7")
  @Nullable String only;

  @Option(names = "--jobs", paramLabel = "N")
  int jobs = Runtime.getRuntime().availableProcessors();

  BuildCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (jobs < 1) {
      throw new CallException(Message.of("call.value", "--jobs", jobs));
    }
    if (templates != null && !Files.isDirectory(templates)) {
      throw new NoSuchFileException(templates.toString());
    }
    Path folder = Objects.requireNonNullElse(templates, Path.of("templates"));
    Build.Summary summary;
    try (TerminalProgress progress = new TerminalProgress(terminal)) {
      summary =
          new Build(course, folder, out, selection(), Math.min(jobs, MOST_JOBS)).run(progress);
    }
    terminal.say(Message.of("summary", summary.variants(), summary.notes(), out));
    return 0;
  }

  private Selection selection() {
    String text = only;
    return text == null
        ? Selection.ALL
        : Selection.parse(text)
            .orElseThrow(() -> new CallException(Message.of("call.value", "--only", text)));
  }
}
