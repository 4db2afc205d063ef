package zapiska.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import zapiska.diagnostic.Lookalikes;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.TextException;
import zapiska.scheme.Scheme.Bridge;
import zapiska.scheme.Scheme.Element;
import zapiska.scheme.Scheme.Network;
import zapiska.scheme.Scheme.Parallel;
import zapiska.scheme.Scheme.Series;
import zapiska.scheme.Scheme.Vote;

/** Reads one scheme by recursive descent. Every error names its position in the text. */
final class NotationParser {
  private static final int MOST_ELEMENTS = 200;
  private static final int DEEPEST_NESTING = 20;
  private static final int MOST_MEMBERS = 10;
  private static final int LARGEST_NUMBER = 9999;
  private static final int LONGEST_NODE_NAME = 20;
  private static final String DASHES = "-‐‑–—−";

  private final String text;
  private final Set<Integer> elements = new HashSet<>();
  private int position;
  private int depth;

  NotationParser(String text) {
    this.text = text;
  }

  Scheme parse() {
    Scheme scheme = parallel();
    if (skipSpaces() < text.length()) {
      throw expected("scheme.want.operator");
    }
    return scheme;
  }

  private Scheme parallel() {
    List<Scheme> members = new ArrayList<>(List.of(series()));
    while (accept("|")) {
      accept("|");
      members.add(series());
    }
    return Parallel.of(members);
  }

  private Scheme series() {
    List<Scheme> members = new ArrayList<>();
    do {
      members.add(member());
    } while (accept(DASHES));
    return Series.of(members);
  }

  private Scheme member() {
    int start = skipSpaces();
    if (acceptWord("мост", "bridge")) {
      return bridge(start);
    }
    if (acceptWord("сеть", "network")) {
      return network(start);
    }
    if (text.startsWith("(", start)) {
      open();
      Scheme inner = parallel();
      close("scheme.want.close");
      return inner;
    }
    int number = number();
    return acceptWord("из", "of") ? vote(number, start) : element(number, start);
  }

  private int number() {
    int start = position;
    String digits = take(c -> c >= '0' && c <= '9');
    if (digits.isEmpty()) {
      throw expected("scheme.want.member");
    }
    String significant = digits.replaceFirst("^0+(?=.)", "");
    if (significant.length() > Integer.toString(LARGEST_NUMBER).length()) {
      throw fault(start, "scheme.number", Message.excerpt(digits), LARGEST_NUMBER);
    }
    return Integer.parseInt(significant);
  }

  private Scheme element(int number, int start) {
    if (number == 0) {
      throw fault(start, "scheme.number", number, LARGEST_NUMBER);
    }
    if (!elements.add(number)) {
      throw fault(start, "scheme.repeated", number);
    }
    if (elements.size() > MOST_ELEMENTS) {
      throw fault(start, "limit.elements", MOST_ELEMENTS);
    }
    return new Element(number);
  }

  private Scheme vote(int required, int start) {
    List<Scheme> members = members(start, this::parallel);
    if (required < 1 || required > members.size()) {
      throw fault(start, "scheme.vote", required, members.size());
    }
    return new Vote(required, members);
  }

  private Scheme bridge(int start) {
    List<Scheme> members = members(start, this::parallel);
    if (members.size() != Bridge.SIZE) {
      throw fault(start, "scheme.bridge", members.size());
    }
    return new Bridge(members);
  }

  private Scheme network(int start) {
    List<Link> links = new ArrayList<>();
    Map<String, String> nodes = new HashMap<>();
    Stream.of(Link.INPUT, Link.OUTPUT).forEach(node -> nodes.put(Lookalikes.inLatin(node), node));
    List<Scheme> members =
        members(
            start,
            () -> {
              links.add(link(nodes));
              return parallel();
            });
    Network network = new Network(links, members);
    if (!new Connections(links).joining(Link.INPUT, Link.OUTPUT).test((1 << links.size()) - 1)) {
      throw fault(start, "scheme.disconnected");
    }
    return network;
  }

  private Link link(Map<String, String> nodes) {
    int start = skipSpaces();
    String from = node(nodes);
    require(DASHES, "scheme.want.link");
    String to = node(nodes);
    require(":", "scheme.want.link");
    if (from.equals(to)) {
      throw fault(start, "scheme.loop", from);
    }
    return new Link(from, to);
  }

  private String node(Map<String, String> nodes) {
    int start = skipSpaces();
    String name = take(Character::isLetterOrDigit).toLowerCase(Locale.ROOT);
    if (name.isEmpty() || name.length() > LONGEST_NODE_NAME) {
      position = start;
      throw expected("scheme.want.link");
    }
    String node =
        switch (name) {
          case "in", "вход" -> Link.INPUT;
          case "out", "выход" -> Link.OUTPUT;
          default -> name;
        };
    // A Cyrillic «а» among Latin ones would quietly make another node, and another answer.
    String twin = nodes.putIfAbsent(Lookalikes.inLatin(node), node);
    if (twin != null && !twin.equals(node)) {
      throw fault(start, "scheme.lookalike", node, twin);
    }
    return node;
  }

  private List<Scheme> members(int start, Supplier<Scheme> member) {
    open();
    List<Scheme> members = new ArrayList<>();
    do {
      if (members.size() == MOST_MEMBERS) {
        throw fault(start, "limit.members", MOST_MEMBERS);
      }
      members.add(member.get());
    } while (accept(",;"));
    close("scheme.want.comma");
    return members;
  }

  private void open() {
    require("(", "scheme.want.open");
    if (++depth > DEEPEST_NESTING) {
      throw fault(position - 1, "limit.depth", DEEPEST_NESTING);
    }
  }

  private void close(String wanted) {
    require(")", wanted);
    depth--;
  }

  private void require(String characters, String wanted) {
    if (!accept(characters)) {
      throw expected(wanted);
    }
  }

  private boolean accept(String characters) {
    boolean found = skipSpaces() < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    position += found ? 1 : 0;
    return found;
  }

  private boolean acceptWord(String russian, String english) {
    int start = skipSpaces();
    String word = take(Character::isLetter);
    if (word.equalsIgnoreCase(russian) || word.equalsIgnoreCase(english)) {
      return true;
    }
    position = start;
    return false;
  }

  private int skipSpaces() {
    take(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
    return position;
  }

  private String take(IntPredicate kind) {
    int start = position;
    while (position < text.length() && kind.test(text.charAt(position))) {
      position++;
    }
    return text.substring(start, position);
  }

  private TextException expected(String wanted) {
    return position == text.length()
        ? fault(position, "scheme.ended", Message.of(wanted))
        : fault(
            position,
            "scheme.found",
            Message.excerpt(text.substring(position)),
            Message.of(wanted));
  }

  private TextException fault(int at, String key, Object... arguments) {
    return new TextException(
        text, "scheme.at", Message.excerpt(text), at + 1, Message.of(key, arguments));
  }
}
