package zapiska.build;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import zapiska.assignment.Answers;
import zapiska.course.Columns;
import zapiska.course.Course;
import zapiska.course.Settings;
import zapiska.course.Student;
import zapiska.course.Variant;
import zapiska.formula.Rounding;
import zapiska.scheme.Notation;

/**
 * What a build was made from and what came of it, kept so that the next one can say what changed.
 *
 * @param subjects named values for {@code program}, {@code templates}, {@code settings}, {@code
 *     students} and each {@code variant.N}
 */
record Facts(Map<String, Map<String, String>> subjects) {
  static final String PROGRAM = "program";
  static final String TEMPLATES = "templates";
  static final String SETTINGS = "settings";
  static final String STUDENTS = "students";
  static final String VARIANT = "variant.";
  static final String ANSWER = "P";

  static Facts of(String program, Inputs inputs, List<Answers> answers) {
    Course course = inputs.course();
    Map<String, Map<String, String>> subjects = new HashMap<>();
    subjects.put(PROGRAM, Map.of("hash", program));
    Map<String, String> templates = new TreeMap<>(inputs.templateFiles());
    templates.replaceAll((name, text) -> Hashes.of(Stream.of(text)));
    subjects.put(TEMPLATES, templates);
    subjects.put(SETTINGS, of(course.settings()));
    subjects.put(STUDENTS, of(course.students()));
    Rounding rounding = new Rounding(course.settings().digits());
    for (int i = 0; i < answers.size(); i++) {
      Map<String, String> values = of(course.variants().get(i));
      values.put(ANSWER, rounding.answer(answers.get(i).p().evaluate()).toPlainString());
      subjects.put(VARIANT + answers.get(i).variant(), values);
    }
    return new Facts(subjects);
  }

  /**
   * Returns each student's variant. Namesakes are told apart by their group, then by their order.
   */
  private static Map<String, String> of(List<Student> students) {
    Map<String, Long> namesakes =
        students.stream().collect(Collectors.groupingBy(Student::name, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    Map<String, String> variants = new LinkedHashMap<>();
    for (Student student : students) {
      String name =
          namesakes.getOrDefault(student.name(), 0L) > 1
              ? (student.name() + " " + student.group()).strip()
              : student.name();
      int ordinal = seen.merge(name, 1, Integer::sum);
      variants.put(
          ordinal == 1 ? name : name + " (" + ordinal + ")", Integer.toString(student.variant()));
    }
    return variants;
  }

  /** Returns every setting that a document can show. */
  static Map<String, String> of(Settings settings) {
    Map<String, String> values = new LinkedHashMap<>(settings.titlePage());
    values.put("digits", Integer.toString(settings.digits()));
    values.put("notice", settings.notice());
    return values;
  }

  /** Returns every value of a variant's row, under its column's name. */
  static Map<String, String> of(Variant variant) {
    Map<String, String> values = new LinkedHashMap<>();
    variant.schemeNumber().ifPresent(number -> values.put(Columns.SCHEME, number.toString()));
    values.put(Columns.STRUCTURE, Notation.print(variant.scheme()));
    variant
        .data()
        .forEach(datum -> values.put(datum.column().intern(), datum.value().toPlainString()));
    variant.voteMethod().ifPresent(method -> values.put(Columns.VOTE, method.letter()));
    variant.bridgeMethod().ifPresent(method -> values.put(Columns.BRIDGE, method.letter()));
    return values;
  }

  Map<String, String> about(String subject) {
    return subjects.getOrDefault(subject, Map.of());
  }

  NavigableSet<Integer> variants() {
    return subjects.keySet().stream()
        .filter(subject -> subject.startsWith(VARIANT))
        .map(subject -> Integer.valueOf(subject.substring(VARIANT.length())))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
