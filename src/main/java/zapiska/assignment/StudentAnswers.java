package zapiska.assignment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import zapiska.course.Course;
import zapiska.course.Student;

/** A student, and the answers to their variant. */
public record StudentAnswers(Student student, Answers answers) {
  /** Returns the course's roster, in its own order. */
  public static List<StudentAnswers> of(Course course, List<Answers> answers) {
    Map<Integer, Answers> byVariant =
        answers.stream().collect(Collectors.toMap(Answers::variant, each -> each));
    return course.students().stream()
        .map(
            student ->
                new StudentAnswers(student, requireNonNull(byVariant.get(student.variant()))))
        .toList();
  }
}
