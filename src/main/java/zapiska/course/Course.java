package zapiska.course;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.Problems;
import zapiska.scheme.Scheme;
import zapiska.table.Row;
import zapiska.table.Tables;

/**
 * All that a teacher's spreadsheets say.
 *
 * @param schemes appendix Б, by number
 * @param variants appendix A, in order of their numbers
 * @param students the roster, in its own order; may be empty
 * @param doubts warnings about the data, which name no file and so can be printed in the key
 */
public record Course(
    Settings settings,
    SortedMap<Integer, Scheme> schemes,
    List<Variant> variants,
    List<Student> students,
    List<Message> doubts) {
  public static final int MOST_VARIANTS = 10_000;

  /**
   * Reads a folder of spreadsheets, or one workbook.
   *
   * @param printable throws a {@code TextException} for text that a document could not show
   * @param problems receives every error and warning; after an error the course is incomplete
   */
  public static Course read(Path source, Consumer<String> printable, Problems problems)
      throws IOException {
    Tables tables =
        Tables.read(
            source,
            List.of(AppendixA.KIND, AppendixB.KIND, SettingsTable.KIND, Roster.KIND),
            problems);
    CellReader cells = new CellReader(problems, printable);
    Settings settings = SettingsTable.read(tables.rows(SettingsTable.KIND), cells);
    AppendixB schemes = new AppendixB(tables.rows(AppendixB.KIND), tables.complete(), cells);
    List<Row> rows = tables.rows(AppendixA.KIND);
    if (rows.isEmpty() && tables.complete() && problems.errorCount() == 0) {
      problems.error(Message.of("place.file", source), "course.empty");
    }
    SortedMap<Integer, AppendixA.Entry> entries = new AppendixA(schemes, cells).read(rows);
    boolean complete = tables.complete() && problems.errorCount() == 0;
    return new Course(
        settings,
        schemes.schemes(),
        entries.values().stream().map(AppendixA.Entry::variant).toList(),
        new Roster(cells).read(tables.rows(Roster.KIND), entries.keySet(), complete),
        new Doubts(problems).of(entries.values()));
  }

  /** Returns, by variant, each student who shares theirs with nobody. */
  public Map<Integer, Student> soleStudents() {
    Map<Integer, Student> sole = new HashMap<>();
    students.stream()
        .collect(Collectors.groupingBy(Student::variant))
        .forEach(
            (variant, takers) -> {
              if (takers.size() == 1) {
                sole.put(variant, takers.get(0));
              }
            });
    return sole;
  }
}
