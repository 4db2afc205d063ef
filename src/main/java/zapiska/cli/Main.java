package zapiska.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import zapiska.diagnostic.Language;

/** The program's entry: sets up the process, and leaves the rest to {@link Zapiska}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Left alone, Log4j prints a line about having no logger, and FreeMarker looks for one.
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    System.setProperty("log4j2.statusLoggerLevel", "OFF");
    System.setProperty("org.freemarker.loggerLibrary", "none");
    System.setProperty("java.awt.headless", "true");

    Terminal streams =
        new Terminal(
            writer(FileDescriptor.out), writer(FileDescriptor.err), isWatched(), localeLanguage());
    System.exit(Zapiska.run(streams, arguments));
  }

  /** The launcher knows whether standard error is a terminal; Java 17 can only come close. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isWatched() {
    String told = System.getProperty("zapiska.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Charset own = Charset.forName(System.getProperty("sun.stdout.encoding", "UTF-8"));
    Charset charset = own.newEncoder().canEncode("я") ? own : UTF_8;
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), true);
  }

  /** Java sees a locale only if it is installed, so the variables are read as well. */
  private static Language localeLanguage() {
    String locale =
        Stream.of("LC_ALL", "LC_MESSAGES", "LANG")
            .map(name -> Objects.requireNonNullElse(System.getenv(name), ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("");
    return locale.startsWith("ru") || Locale.getDefault().getLanguage().equals("ru")
        ? Language.RU
        : Language.EN;
  }
}
