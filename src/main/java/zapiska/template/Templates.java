package zapiska.template;

import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateMethodModelEx;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TimeZone;
import zapiska.diagnostic.InputException;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.Problems;
import zapiska.diagnostic.TextException;
import zapiska.document.Document;
import zapiska.formula.Rounding;
import zapiska.formula.TexPrinter;
import zapiska.markdown.MarkdownReader;

/** Turns data into documents. One instance serves all threads. */
public final class Templates {
  private static final int LONGEST_OUTPUT = 20_000_000;

  private final TemplateFiles files;
  private final Words words;
  private final Map<String, ?> course;
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

  /**
   * Sets FreeMarker up, and reports each of the teacher's files that cannot even be parsed.
   *
   * @param course the settings, which every template sees
   */
  public Templates(
      TemplateFiles files, Rounding rounding, Map<String, ?> course, Problems problems) {
    this.course = course;
    this.files = files;
    this.words = new Words(files, problems);
    configuration.setTemplateLoader(files.loader());
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setLocalizedLookup(false);
    configuration.setTagSyntax(Configuration.SQUARE_BRACKET_TAG_SYNTAX);
    configuration.setInterpolationSyntax(Configuration.SQUARE_BRACKET_INTERPOLATION_SYNTAX);
    configuration.setOutputFormat(MarkdownFormat.INSTANCE);
    configuration.setObjectWrapper(new DataWrapper(new TexPrinter(rounding)));
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setAPIBuiltinEnabled(false);
    configuration.setLocale(new Locale("ru"));
    configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
    configuration.setCustomNumberFormats(Map.of("plain", new PlainNumbers()));
    configuration.setNumberFormat("@plain");
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setAttemptExceptionReporter((exception, environment) -> {});
    configuration.setWrapUncheckedExceptions(false);
    configuration.setShowErrorTips(false);
    for (String name : files.own().keySet()) {
      try {
        configuration.getTemplate(name, null, null, name.endsWith(".ftl"));
      } catch (IOException e) {
        broken(name, e).problems().forEach(problems::add);
      }
    }
  }

  public Words words() {
    return words;
  }

  /**
   * Runs a template.
   *
   * @throws InputException if a template is broken
   * @throws TextException if what it wrote is; {@link #locate} finds the place
   */
  public Document render(String name, Map<String, ?> variables) {
    Drawings drawings = new Drawings(words);
    Map<String, Object> shared = new HashMap<>(drawings.functions());
    shared.put("course", course);
    Writer markdown = new BoundedWriter();
    run(name, () -> new Rendering(configuration, shared).run(name, variables, markdown));
    return MarkdownReader.read(markdown.toString(), drawings.drawn());
  }

  /** Returns the title that an assignment's template gives its task. */
  public String title(Insert statement) {
    String assignment = statement.assignment();
    List<String> titles = new ArrayList<>();
    TemplateMethodModelEx declare =
        values -> titles.add(new Arguments(values, "A task has a title").text(0));
    Map<String, ?> shared = Map.of("course", course, "declareTitle", declare);
    run(
        Rendering.fileOf(assignment),
        () -> new Rendering(configuration, shared).run(statement, Writer.nullWriter()));
    return titles.isEmpty() ? assignment : titles.get(0);
  }

  private interface Run {
    void run() throws TemplateException, IOException;
  }

  private void run(String name, Run run) {
    try {
      run.run();
    } catch (TemplateException | IOException e) {
      throw broken(name, e);
    } catch (StackOverflowError e) {
      throw new InputException(files.suspects(name), Message.of("template.endless"));
    }
  }

  /** Returns a fault in what a template wrote as an error at its line. */
  public InputException locate(String name, TextException fault) {
    return new InputException(
        SourceSearch.place(fault.excerpt(), files).orElseGet(() -> files.suspects(name)),
        fault.reason());
  }

  private InputException broken(String name, Exception error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof ParseException syntax && syntax.getTemplateName() != null) {
        return broken(
            files.place(syntax.getTemplateName(), syntax.getLineNumber()),
            syntax.getEditorMessage());
      }
    }
    if (error instanceof TemplateException failure && failure.getLineNumber() != null) {
      String file = Objects.requireNonNullElse(failure.getTemplateSourceName(), name);
      return broken(
          files.place(file, failure.getLineNumber()), failure.getMessageWithoutStackTop());
    }
    return broken(files.place(name), String.valueOf(error.getMessage()));
  }

  private static InputException broken(Message place, String reason) {
    String line =
        reason.replaceAll("(?s)\\n----.*|\\[in template .*?]", "").replaceAll("\\s+", " ").strip();
    return new InputException(place, Message.of("template.broken", line));
  }

  /** Stops a template that writes without end before it fills the heap. */
  private static final class BoundedWriter extends Writer {
    private final StringBuilder text = new StringBuilder();

    @Override
    public void write(char[] characters, int offset, int length) {
      if (text.append(characters, offset, length).length() > LONGEST_OUTPUT) {
        throw new TextException("", "template.endless");
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public String toString() {
      return text.toString();
    }
  }
}
