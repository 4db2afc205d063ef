package zapiska.testing;

import static org.assertj.core.api.Assertions.assertThat;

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
          Map.entry("logic", "kind;function;probabilities;method"),
          Map.entry("law", "law;a;b;t;gamma"),
          Map.entry("sample", "law;bins;times"),
          Map.entry("confidence", "n;failures;gamma;target"),
          Map.entry("strength", "load_mean;load_sd;strength_mean;strength_sd;target"),
          Map.entry("tolerance", "mean;sd;lower;upper;allowed"),
          Map.entry("availability", "up;repair;maintenance;t"),
          Map.entry("allocation", "prototype;target"));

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

  /** Checks that the row is refused with a message at one of its cells, and nothing is written. */
  public static void assertRefused(String assignment, String cells, String message) {
    Workspace workspace = of(assignment, cells);
    Run run = workspace.build();
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).startsWith(assignment + ".csv, cell ").contains(message);
    assertThat(workspace.out()).doesNotExist();
  }
}
