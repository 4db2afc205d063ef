package zapiska.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import zapiska.assignment.Answers;
import zapiska.assignment.Answers.BlockAnswer;
import zapiska.assignment.StudentAnswers;
import zapiska.course.Course;
import zapiska.course.MethodName;
import zapiska.course.Student;
import zapiska.diagnostic.Language;
import zapiska.formula.Expr.Quantity;
import zapiska.formula.Rounding;
import zapiska.scheme.Notation;
import zapiska.scheme.Scheme.Vote;
import zapiska.table.Sheet;
import zapiska.table.Sheet.Decimal;
import zapiska.table.Sheet.Entry;
import zapiska.table.XlsxWriter;
import zapiska.template.Words;

/** The answer key as a workbook: a row of real numbers for each variant. */
public final class KeyWorkbook {
  private static final Entry NOTHING = new Sheet.Words("");

  private record Column(String title, Function<Answers, Optional<Entry>> entry) {}

  private final Course course;
  private final Words words;
  private final Rounding rounding;

  public KeyWorkbook(Course course, Words words) {
    this.course = course;
    this.words = words;
    this.rounding = new Rounding(course.settings().digits());
  }

  public void write(List<Answers> answers, OutputStream out) throws IOException {
    List<Column> columns = columns(answers);
    List<Sheet> sheets = new ArrayList<>();
    sheets.add(
        new Sheet(
            words.get("key.sheet.structure"),
            columns.stream().map(Column::title).toList(),
            answers.stream()
                .map(
                    row ->
                        columns.stream()
                            .map(column -> column.entry().apply(row).orElse(NOTHING))
                            .toList())));
    if (!course.students().isEmpty()) {
      List<String> header =
          List.of(
              words.get("key.student"), words.get("key.group"), words.get("key.variant"), "P", "Q");
      sheets.add(
          new Sheet(
              words.get("key.sheet.students"),
              header,
              StudentAnswers.of(course, answers).stream().map(this::row)));
    }
    List<String> notes =
        Stream.concat(
                Stream.of(course.settings().notice()),
                course.doubts().stream().map(doubt -> doubt.in(Language.RU)))
            .filter(note -> !note.isEmpty())
            .toList();
    if (!notes.isEmpty()) {
      String title = words.get("key.sheet.notes");
      sheets.add(
          new Sheet(
              title, List.of(title), notes.stream().map(note -> List.of(new Sheet.Words(note)))));
    }
    XlsxWriter.write(sheets, out);
  }

  private List<Entry> row(StudentAnswers each) {
    Student student = each.student();
    return List.of(
        new Sheet.Words(student.name()),
        new Sheet.Words(student.group()),
        Decimal.whole(student.variant()),
        number(each.answers().p()),
        number(each.answers().q()));
  }

  private List<Column> columns(List<Answers> answers) {
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(words.get("key.variant"), row -> Optional.of(Decimal.whole(row.variant()))));
    columns.add(new Column(words.get("key.scheme"), row -> row.schemeNumber().map(Decimal::whole)));
    columns.add(
        new Column(words.get("key.method.vote"), row -> row.voteMethod().map(KeyWorkbook::letter)));
    columns.add(
        new Column(
            words.get("key.method.bridge"), row -> row.bridgeMethod().map(KeyWorkbook::letter)));
    columns.addAll(blockColumns(answers, "key.vote", true));
    columns.addAll(blockColumns(answers, "key.bridge", false));
    columns.add(new Column("P", row -> Optional.of(number(row.p()))));
    columns.add(new Column("Q", row -> Optional.of(number(row.q()))));
    List<BlockAnswer> longest =
        answers.stream()
            .map(Answers::equivalents)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    for (int i = 0; i < longest.size(); i++) {
      int index = i;
      Function<Answers, Optional<BlockAnswer>> block =
          row -> row.equivalents().stream().skip(index).findFirst();
      String label = longest.get(i).label();
      columns.add(
          new Column(
              words.get("key.members", label),
              row -> block.apply(row).map(each -> new Sheet.Words(Notation.print(each.scheme())))));
      columns.add(new Column("P_" + label, row -> block.apply(row).map(each -> number(each.p()))));
    }
    return columns;
  }

  /** Returns a column for each block of one kind that a variant may have; numbered, if several. */
  private List<Column> blockColumns(List<Answers> answers, String key, boolean vote) {
    Function<Answers, Stream<BlockAnswer>> blocks =
        row ->
            row.blocks().stream()
                .filter(
                    block -> !block.scheme().simple() && (block.scheme() instanceof Vote) == vote);
    long most = Math.max(1, answers.stream().map(blocks).mapToLong(Stream::count).max().orElse(0));
    return IntStream.range(0, (int) most)
        .mapToObj(
            i ->
                new Column(
                    words.get(key) + (most == 1 ? "" : " " + (i + 1)),
                    row -> blocks.apply(row).skip(i).findFirst().map(block -> number(block.p()))))
        .toList();
  }

  private static Entry letter(MethodName method) {
    return new Sheet.Words(method.letter());
  }

  private Entry number(Quantity quantity) {
    return new Decimal(quantity.evaluate(), rounding.round(quantity.value()).evaluate().scale());
  }
}
