package zapiska.markdown;

import java.util.ArrayList;
import java.util.List;
import zapiska.document.MathNode;
import zapiska.document.MathNode.Atom;
import zapiska.document.MathNode.Role;
import zapiska.document.MathNode.Row;
import zapiska.document.MathNode.Scripts;
import zapiska.figure.Phrase;
import zapiska.figure.Phrase.Level;
import zapiska.figure.Phrase.Span;

/** Reads a label for a drawing: words, and formulas that stay on one line. */
public final class PhraseReader {
  private final List<Span> spans = new ArrayList<>();

  private PhraseReader() {}

  /**
   * Reads text with formulas between dollar signs.
   *
   * @throws TextException if a formula is faulty
   */
  public static Phrase read(String markdown) {
    PhraseReader reader = new PhraseReader();
    String[] pieces = markdown.strip().replaceAll("\\s+", " ").split("\\$", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i % 2 == 0) {
        reader.add(Escaping.unescape(pieces[i].replace('~', ' ')), false, Level.BASE);
      } else {
        reader.add(TexParser.parse(pieces[i]), Level.BASE);
      }
    }
    return new Phrase(reader.spans);
  }

  private void add(MathNode node, Level level) {
    if (node instanceof Row row) {
      row.items().forEach(item -> add(item, level));
    } else if (node instanceof Scripts scripts) {
      add(scripts.base(), level);
      add(scripts.lower(), Level.LOWER);
      add(scripts.upper(), Level.UPPER);
    } else {
      add(node.plainText(), node instanceof Atom atom && atom.role() == Role.VARIABLE, level);
    }
  }

  private void add(String text, boolean italic, Level level) {
    if (!text.isEmpty()) {
      spans.add(new Span(text, italic, level));
    }
  }
}
