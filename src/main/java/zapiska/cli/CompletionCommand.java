package zapiska.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code zapiska completion}. */
@Command(name = "completion")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;
  private final CommandLine whole;

  CompletionCommand(Terminal terminal, CommandLine whole) {
    this.terminal = terminal;
    this.whole = whole;
  }

  @Override
  public void run() {
    terminal.out().print(AutoComplete.bash(whole.getCommandName(), whole));
  }
}
