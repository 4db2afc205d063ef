package zapiska.template;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import zapiska.diagnostic.InputException;
import zapiska.diagnostic.Message;
import zapiska.figure.SchemeWords;

/** The short texts that stand in drawings and workbooks, from {@code words.properties}. */
public final class Words {
  private static final String FILE = "words.properties";

  private static final int LONGEST_LABEL = 16;

  private final Properties words = new Properties();
  private final Message place;

  /** Reads the bundled words, then the teacher's over them, so that an older copy still serves. */
  Words(TemplateFiles files) {
    place = files.place(FILE);
    try {
      words.load(new StringReader(TemplateFiles.bundled(FILE).orElseThrow()));
      words.load(new StringReader(files.text(FILE).orElseThrow()));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          place, Message.of("template.broken", String.valueOf(e.getMessage())));
    }
  }

  public String get(String key) {
    return requireNonNull(words.getProperty(key), key).strip();
  }

  /** Returns a text with {@code {n}} replaced. */
  public String get(String key, Object n) {
    return get(key).replace("{n}", n.toString());
  }

  SchemeWords scheme() {
    return new SchemeWords(
        label("scheme.input"),
        label("scheme.output"),
        label("scheme.vote"),
        numberedLabel("scheme.fragment"),
        numberedLabel("scheme.fragment.caption"));
  }

  /** Drawings are sure to fit a page only while their labels are short. */
  private String label(String key) {
    String text = get(key);
    if (text.isEmpty() || text.length() > LONGEST_LABEL) {
      throw new InputException(place, Message.of("words.label", key, LONGEST_LABEL));
    }
    return text;
  }

  private String numberedLabel(String key) {
    if (!get(key).contains("{n}")) {
      throw new InputException(place, Message.of("words.number", key, "{n}"));
    }
    return label(key);
  }
}
