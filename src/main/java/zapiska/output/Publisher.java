package zapiska.output;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import zapiska.assignment.Answers;
import zapiska.assignment.Solution;
import zapiska.course.Course;
import zapiska.course.Variant;
import zapiska.diagnostic.Language;
import zapiska.diagnostic.TextException;
import zapiska.pdf.PdfRenderer;
import zapiska.scheme.Scheme;
import zapiska.template.Templates;

/** Writes a course's PDF documents from its templates. */
public final class Publisher {
  /**
   * How many variants or schemes are typeset at a time, so that the largest course fits the heap.
   */
  private static final int BATCH = 250;

  private final Course course;
  private final Templates templates;
  private final Map<String, Object> settings = new HashMap<>();

  /** A run of pages, and the template that writes it. */
  private record Part(String template, Map<String, ?> variables) {}

  public Publisher(Course course, Templates templates) {
    this.course = course;
    this.templates = templates;
    settings.putAll(course.settings().titlePage());
    settings.put("digits", course.settings().digits());
    settings.put("notice", course.settings().notice());
  }

  public void note(int variant, Solution solution, OutputStream out) {
    write(
        List.of(new Part("note.ftl", Map.of("variant", variant, Solution.ASSIGNMENT, solution))),
        out);
  }

  public void key(List<Answers> answers, OutputStream out) {
    List<String> warnings = course.doubts().stream().map(doubt -> doubt.in(Language.RU)).toList();
    List<Part> parts = new ArrayList<>();
    parts.addAll(batches("answer-key.ftl", "answers", answers, Map.of("warnings", warnings)));
    parts.addAll(batches("answer-key-blocks.ftl", "answers", answers, Map.of()));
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

  private void write(List<Part> parts, OutputStream out) {
    PdfRenderer pdf = new PdfRenderer(out);
    String template = "";
    try {
      for (Part part : parts) {
        template = part.template();
        Map<String, Object> variables = new HashMap<>(part.variables());
        variables.put("course", settings);
        pdf.add(templates.render(template, variables));
      }
      pdf.finish();
    } catch (TextException e) {
      throw templates.locate(template, e);
    }
  }
}
