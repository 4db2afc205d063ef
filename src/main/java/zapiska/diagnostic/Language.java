package zapiska.diagnostic;

import java.util.Locale;
import java.util.ResourceBundle;

/** A language of messages. Documents are Russian whatever this is. */
public enum Language {
  RU,
  EN;

  /** Returns the messages of this language. */
  public ResourceBundle bundle() {
    return ResourceBundle.getBundle("zapiska.messages", new Locale(name()));
  }
}
