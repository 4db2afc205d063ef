package zapiska.marking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import zapiska.course.Columns;
import zapiska.diagnostic.Lookalikes;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.Problems;
import zapiska.table.Cell;
import zapiska.table.Row;
import zapiska.table.TableKind;
import zapiska.table.Tables;

/**
 * One row of a table of answers.
 *
 * @param student may be empty
 * @param answers the cell under each quantity's name, such as {@code P_A}
 */
public record Submission(String student, Cell variant, Map<String, Cell> answers) {
  private static final Pattern QUANTITY =
      Pattern.compile("(?:structure)?(?:(p|q)|p([a-hj-nr-z][0-9]?))");

  private static final Function<String, Optional<String>> NAMED =
      TableKind.spellings(List.of(Columns.VARIANT_TITLES, Columns.STUDENT_TITLES));

  private static final TableKind KIND =
      new TableKind(
          List.of("answers", "Ответы"),
          List.of(Columns.VARIANT),
          TableKind.Keys.ANY,
          title -> NAMED.apply(title).or(() -> quantity(title)),
          columns -> columns.stream().anyMatch(Submission::isQuantity));

  /**
   * Reads a file or a folder of answers. Their cells are not judged here, so none is an error.
   *
   * @throws InputException if there is no such table, or a file is damaged
   */
  public static List<Submission> read(Path source, Problems problems) throws IOException {
    List<Submission> submissions = new ArrayList<>();
    for (Row row : Tables.read(source, List.of(KIND), problems).rows(KIND)) {
      Map<String, Cell> answers = new LinkedHashMap<>();
      row.columns().stream()
          .filter(Submission::isQuantity)
          .forEach(column -> answers.put(column, row.get(column)));
      if (!answers.isEmpty()) {
        submissions.add(
            new Submission(
                row.find(Columns.STUDENT).map(Submission::name).orElse(""),
                row.get(Columns.VARIANT),
                answers));
      }
    }
    if (submissions.isEmpty() && problems.errorCount() == 0) {
      problems.error(Message.of("place.file", source), "answers.empty");
    }
    problems.requireNoErrors();
    return submissions;
  }

  private static String name(Cell cell) {
    return cell.shown().replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  private static boolean isQuantity(String column) {
    return !column.equals(Columns.VARIANT) && !column.equals(Columns.STUDENT);
  }

  private static Optional<String> quantity(String title) {
    Matcher name = QUANTITY.matcher(Lookalikes.inLatin(title));
    return name.matches()
        ? Optional.of(
            (name.group(1) == null ? "p_" + name.group(2) : name.group(1)).toUpperCase(Locale.ROOT))
        : Optional.empty();
  }
}
