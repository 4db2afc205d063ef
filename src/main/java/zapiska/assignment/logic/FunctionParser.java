package zapiska.assignment.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import zapiska.course.Names;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.TextException;

/** Reads a logic function by recursive descent. Every error names its position in the text. */
final class FunctionParser {
  static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_]{0,11}+(?![\\p{L}0-9_])");

  private static final int MOST_NAMES = 10;
  private static final int MOST_MENTIONS = 1000;
  private static final int DEEPEST_NESTING = 20;
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]*");
  private static final Pattern OR = Pattern.compile("\\|\\|?|∨");
  private static final Pattern AND = Pattern.compile("&&?|∧");
  private static final Pattern NOT = Pattern.compile("[!¬]");
  private static final Pattern OPEN = Pattern.compile("\\(");
  private static final Pattern CLOSE = Pattern.compile("\\)");

  private final String text;
  private final Names names = new Names();
  private int position;
  private int mentions;

  private FunctionParser(String text) {
    this.text = text;
  }

  /**
   * Reads a function.
   *
   * @throws TextException if the text is none, or is past a limit
   */
  static Node parse(String text) {
    FunctionParser parser = new FunctionParser(text);
    Node function = parser.disjunction(0);
    if (parser.position < text.length()) {
      throw parser.expected("logic.want.operator");
    }
    return function;
  }

  private Node disjunction(int depth) {
    return joined(Node.Kind.OR, OR, () -> joined(Node.Kind.AND, AND, () -> operand(depth)));
  }

  private Node joined(Node.Kind kind, Pattern sign, Supplier<Node> input) {
    List<Node> inputs = new ArrayList<>();
    do {
      inputs.add(input.get());
    } while (take(sign).isPresent());
    return inputs.size() == 1 ? inputs.get(0) : new Node(kind, "", inputs);
  }

  private Node operand(int depth) {
    if (depth > DEEPEST_NESTING) {
      throw fault("limit.depth", DEEPEST_NESTING);
    }
    if (take(NOT).isPresent()) {
      return new Node(Node.Kind.NOT, "", List.of(operand(depth + 1)));
    }
    if (take(OPEN).isPresent()) {
      Node inner = disjunction(depth + 1);
      if (take(CLOSE).isEmpty()) {
        throw expected("logic.want.close");
      }
      return inner;
    }
    String name = names.add(take(NAME).orElseThrow(() -> expected("logic.want.name")));
    if (names.count() > MOST_NAMES || ++mentions > MOST_MENTIONS) {
      throw fault("limit.names", MOST_NAMES, MOST_MENTIONS);
    }
    return new Node(Node.Kind.EVENT, name, List.of());
  }

  private Optional<String> take(Pattern token) {
    Matcher next = SPACES.matcher(text).region(position, text.length());
    position = next.lookingAt() ? next.end() : position;
    if (!next.usePattern(token).region(position, text.length()).lookingAt()) {
      return Optional.empty();
    }
    position = next.end();
    return Optional.of(next.group());
  }

  private TextException expected(String wanted) {
    return position == text.length()
        ? fault("scheme.ended", Message.of(wanted))
        : fault("scheme.found", Message.excerpt(text.substring(position)), Message.of(wanted));
  }

  private TextException fault(String key, Object... arguments) {
    return new TextException(
        text, "scheme.at", Message.excerpt(text), position + 1, Message.of(key, arguments));
  }
}
