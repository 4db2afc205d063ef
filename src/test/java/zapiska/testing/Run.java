package zapiska.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import zapiska.cli.Terminal;
import zapiska.cli.Zapiska;
import zapiska.diagnostic.Language;

/** One call of the program, as a user sees it. */
public record Run(int status, String out, String err) {
  /** Calls the program in this process, with English messages unless {@code --lang} says other. */
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(out), new PrintWriter(err), false, Language.EN);
    int status =
        Zapiska.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  public Run succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
