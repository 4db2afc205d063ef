package zapiska.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import zapiska.diagnostic.Message;

/** {@code zapiska validate}. */
@Command(name = "validate", sortOptions = false, sortSynopsis = false)
final class ValidateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin SourceOptions input = new SourceOptions();

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int variants;
    try (TerminalProgress progress = new TerminalProgress(terminal)) {
      variants = input.sources().validate(Runtime.getRuntime().availableProcessors(), progress);
    }
    terminal.say(Message.of("summary.valid", variants));
    return 0;
  }
}
