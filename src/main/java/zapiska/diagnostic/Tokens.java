package zapiska.diagnostic;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text that is read from left to right, with errors that name their position in it. */
public final class Tokens {
  private final String text;
  private int position;

  public Tokens(String text) {
    this.text = text;
  }

  public boolean ended() {
    return skipSpaces() == text.length();
  }

  /** Steps over a sign, if it comes next. */
  public boolean accept(String sign) {
    boolean found = text.startsWith(sign, skipSpaces());
    position += found ? sign.length() : 0;
    return found;
  }

  public boolean accept(Pattern token) {
    return take(token).isPresent();
  }

  /**
   * Steps over a sign.
   *
   * @throws TextException with the message of this key, if the sign is not next
   */
  public void require(String sign, String wanted) {
    if (!accept(sign)) {
      throw expected(wanted);
    }
  }

  public Optional<String> peek(Pattern token) {
    Matcher next = token.matcher(text).region(skipSpaces(), text.length());
    return next.lookingAt() ? Optional.of(next.group()) : Optional.empty();
  }

  public Optional<String> take(Pattern token) {
    Optional<String> found = peek(token);
    position += found.map(String::length).orElse(0);
    return found;
  }

  /** Returns the position of what comes next. */
  public int skipSpaces() {
    while (position < text.length()
        && (Character.isWhitespace(text.charAt(position))
            || Character.isSpaceChar(text.charAt(position)))) {
      position++;
    }
    return position;
  }

  /** Returns the error that what comes next is not what the message with this key describes. */
  public TextException expected(String wanted) {
    return ended()
        ? fault("scheme.ended", Message.of(wanted))
        : fault("scheme.found", Message.excerpt(text.substring(position)), Message.of(wanted));
  }

  public TextException fault(String key, Object... arguments) {
    return faultAt(position, key, arguments);
  }

  public TextException faultAt(int at, String key, Object... arguments) {
    return new TextException(
        text, "scheme.at", Message.excerpt(text), at + 1, Message.of(key, arguments));
  }
}
