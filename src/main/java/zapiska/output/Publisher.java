package zapiska.output;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import zapiska.assignment.Answers;
import zapiska.assignment.Solution;
import zapiska.assignment.StudentAnswers;
import zapiska.assignment.Task;
import zapiska.course.Course;
import zapiska.course.Student;
import zapiska.course.Variant;
import zapiska.diagnostic.Language;
import zapiska.diagnostic.TextException;
import zapiska.document.Document;
import zapiska.docx.DocxRenderer;
import zapiska.pdf.PdfMeasures;
import zapiska.pdf.PdfRenderer;
import zapiska.scheme.Scheme;
import zapiska.template.Templates;

/** Writes a course's documents from its templates. */
public final class Publisher {
  /**
   * How many variants or schemes are typeset at a time, so that the largest course fits the heap.
   */
  private static final int BATCH = 250;

  private final Course course;
  private final Templates templates;
  private final Map<Integer, Student> soleStudents;
  private final Map<String, Object> settings = new HashMap<>();

  /** A run of pages, and the template that writes it. */
  private record Part(String template, Map<String, ?> variables) {}

  public Publisher(Course course, Templates templates) {
    this.course = course;
    this.templates = templates;
    this.soleStudents = course.soleStudents();
    settings.putAll(course.settings().titlePage());
    settings.put("digits", course.settings().digits());
    settings.put("notice", course.settings().notice());
  }

  public void note(int variant, Solution solution, OutputStream out) {
    write(List.of(note(variant, solution)), out);
  }

  public void wordNote(int variant, Solution solution, OutputStream out) throws IOException {
    Part part = note(variant, solution);
    try {
      Document document = render(part);
      DocxRenderer.write(document, new PdfMeasures(document), out);
    } catch (TextException e) {
      throw templates.locate(part.template(), e);
    }
  }

  private Part note(int variant, Solution solution) {
    return new Part(
        "note.ftl",
        Map.of("variant", variant, "student", soleStudent(variant), Solution.ASSIGNMENT, solution));
  }

  public void task(Variant variant, OutputStream out) {
    tasks(List.of(Task.of(variant, soleStudent(variant.number()))), out);
  }

  /** Writes a sheet for each student or, with no roster, for each variant. */
  public void tasks(OutputStream out) {
    Map<Integer, Variant> variants =
        course.variants().stream().collect(Collectors.toMap(Variant::number, variant -> variant));
    Stream<Task> tasks =
        course.students().isEmpty()
            ? course.variants().stream().map(variant -> Task.of(variant, Optional.empty()))
            : course.students().stream()
                .map(
                    student ->
                        Task.of(
                            requireNonNull(variants.get(student.variant())), Optional.of(student)));
    tasks(tasks.toList(), out);
  }

  private void tasks(List<Task> tasks, OutputStream out) {
    write(batches("task-sheet.ftl", "tasks", tasks, Map.of()), out);
  }

  private Optional<Student> soleStudent(int variant) {
    return Optional.ofNullable(soleStudents.get(variant));
  }

  public void key(List<Answers> answers, OutputStream out) {
    List<String> warnings = course.doubts().stream().map(doubt -> doubt.in(Language.RU)).toList();
    List<Part> parts = new ArrayList<>();
    parts.addAll(batches("answer-key.ftl", "answers", answers, Map.of("warnings", warnings)));
    parts.addAll(batches("answer-key-blocks.ftl", "answers", answers, Map.of()));
    parts.addAll(
        batches(
            "answer-key-students.ftl", "students", StudentAnswers.of(course, answers), Map.of()));
    write(parts, out);
  }

  /** Draws the schemes of appendix Б, then those that rows of appendix A spell out. */
  public void schemes(OutputStream out) {
    Map<Integer, List<Integer>> users = new HashMap<>();
    Map<Scheme, List<Integer>> spelledOut = new LinkedHashMap<>();
    for (Variant variant : course.variants()) {
      variant
          .schemeNumber()
          .map(number -> users.computeIfAbsent(number, each -> new ArrayList<>()))
          .orElseGet(() -> spelledOut.computeIfAbsent(variant.scheme(), each -> new ArrayList<>()))
          .add(variant.number());
    }
    List<Map<String, ?>> schemes = new ArrayList<>();
    course
        .schemes()
        .forEach(
            (number, scheme) ->
                schemes.add(
                    Map.of(
                        "number",
                        number,
                        "scheme",
                        scheme,
                        "variants",
                        users.getOrDefault(number, List.of()))));
    spelledOut.forEach(
        (scheme, variants) -> schemes.add(Map.of("scheme", scheme, "variants", variants)));
    write(batches("schemes.ftl", "schemes", schemes, Map.of()), out);
  }

  private static List<Part> batches(
      String template, String name, List<?> items, Map<String, ?> more) {
    List<Part> parts = new ArrayList<>();
    for (int from = 0; from < items.size(); from += BATCH) {
      Map<String, Object> variables = new HashMap<>(more);
      variables.put(name, items.subList(from, Math.min(items.size(), from + BATCH)));
      variables.put("first", from == 0);
      parts.add(new Part(template, variables));
    }
    return parts;
  }

  private Document render(Part part) {
    Map<String, Object> variables = new HashMap<>(part.variables());
    variables.put("course", settings);
    return templates.render(part.template(), variables);
  }

  private void write(List<Part> parts, OutputStream out) {
    PdfRenderer pdf = new PdfRenderer(out);
    String template = "";
    try {
      for (Part part : parts) {
        template = part.template();
        pdf.add(render(part));
      }
      pdf.finish();
    } catch (TextException e) {
      throw templates.locate(template, e);
    }
  }
}
