package zapiska.testing;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds a course of one row of one assignment. */
public final class OneRow {
  private static final Map<String, String> HEADERS =
      Map.ofEntries(
          Map.entry("lifetime", "scheme;gamma;t;factor;1;2;3;4;5"),
          Map.entry("redundancy", "n;lambda;t;m;standby"),
          Map.entry("relay", "contacts;lambda_open;lambda_short;alpha;t"),
          Map.entry("network", "edges;source;sink"),
          Map.entry("logic", "kind;function;probabilities;method"));

  private OneRow() {}

  /** Writes the table; {@code cells} are those after the variant's number. */
  public static Workspace of(String assignment, String cells) {
    return new Workspace(Bundled.folder())
        .table(assignment + ".csv", "variant;" + HEADERS.get(assignment) + "\n1;" + cells);
  }

  /** Builds the course, checks its note's pages, and returns its key by quantity. */
  public static Map<String, Double> answers(String assignment, String cells) {
    Workspace workspace = of(assignment, cells);
    workspace.build().succeeded();
    PageRules.assertTextInPlace(Pdf.read(workspace.note(1)));
    Map<String, Double> answers = new LinkedHashMap<>();
    workspace
        .key()
        .forEach(
            (name, value) ->
                answers.put(name.substring(name.indexOf('.') + 1), value.doubleValue()));
    return answers;
  }

  /** Returns the text of the note. */
  public static String note(String assignment, String cells) {
    Workspace workspace = of(assignment, cells);
    workspace.build().succeeded();
    return Pdf.read(workspace.note(1)).text();
  }
}
