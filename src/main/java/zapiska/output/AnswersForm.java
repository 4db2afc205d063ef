package zapiska.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import zapiska.course.Columns;
import zapiska.course.Course;
import zapiska.course.Student;
import zapiska.table.Sheet;
import zapiska.table.Sheet.Decimal;
import zapiska.table.Sheet.Entry;
import zapiska.table.XlsxWriter;

/** The empty table that a teacher fills with students' answers, and {@code mark} reads. */
public final class AnswersForm {
  private static final Entry NOTHING = new Sheet.Words("");

  private AnswersForm() {}

  /** Writes a row for each student or, with no roster, for each variant. */
  public static void write(Course course, OutputStream out) throws IOException {
    Stream<Student> students =
        course.students().isEmpty()
            ? course.variants().stream().map(variant -> new Student("", "", variant.number()))
            : course.students().stream();
    Stream<List<Entry>> rows =
        students.map(
            student ->
                List.of(
                    new Sheet.Words(student.name()),
                    Decimal.whole(student.variant()),
                    NOTHING,
                    NOTHING));
    XlsxWriter.write(
        List.of(new Sheet("Ответы", List.of(Columns.STUDENT, Columns.VARIANT, "P", "Q"), rows)),
        out);
  }
}
