package zapiska.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import zapiska.assignment.Answers;
import zapiska.assignment.Solution;
import zapiska.course.Course;
import zapiska.course.Variant;
import zapiska.diagnostic.Problems;
import zapiska.formula.Rounding;
import zapiska.output.KeyTable;
import zapiska.output.KeyWorkbook;
import zapiska.output.Publisher;
import zapiska.pdf.PdfRenderer;
import zapiska.template.TemplateFiles;
import zapiska.template.Templates;

/**
 * A request to build a course.
 *
 * @param only the variants that get notes; the key always covers all
 * @param jobs how many threads work
 */
public record Build(Path source, Path templates, Path out, Selection only, int jobs) {
  private static final int COURSE_FILES = 4;

  /** What a build did. */
  public record Summary(int variants, int notes) {}

  /**
   * Builds. Nothing is written unless everything can be.
   *
   * @throws InputException if the course or a template is faulty
   */
  public Summary run(Progress progress) throws IOException {
    Problems problems = new Problems();
    Course course = Course.read(source, PdfRenderer::requireGlyphs, problems);
    problems.requireNoErrors();
    only.requireIn(course);
    progress.warn(problems.all());
    Templates engine =
        new Templates(TemplateFiles.in(templates), new Rounding(course.settings().digits()));
    Publisher publisher = new Publisher(course, engine);
    progress.start(course.variants().size() + COURSE_FILES);
    try (OutputFolder folder = new OutputFolder(out);
        Workers workers = new Workers(jobs, progress::step)) {
      List<Answers> answers =
          workers.run(
              course.variants().stream()
                  .<Workers.Task<Answers>>map(variant -> () -> solve(variant, publisher, folder))
                  .toList());
      KeyWorkbook workbook = new KeyWorkbook(course, engine.words());
      workers.run(
          List.<Workers.Task<String>>of(
              () -> folder.stage("answer-key.xlsx", file -> workbook.write(answers, file)),
              () -> folder.stage("answer-key.pdf", file -> publisher.key(answers, file)),
              () -> folder.stage("schemes.pdf", publisher::schemes),
              () -> folder.stage("answer-key.csv", file -> KeyTable.write(answers, file))));
      folder.commit();
      return new Summary(
          answers.size(),
          (int) answers.stream().filter(each -> only.contains(each.variant())).count());
    }
  }

  /** Writes a variant's note, and keeps no more of its solution than the answers. */
  private Answers solve(Variant variant, Publisher publisher, OutputFolder folder)
      throws IOException {
    Solution solution = Solution.of(variant);
    if (only.contains(variant.number())) {
      String name = String.format(Locale.ROOT, "notes/variant-%02d.pdf", variant.number());
      folder.stage(name, file -> publisher.note(variant.number(), solution, file));
    }
    return Answers.of(variant.number(), solution);
  }
}
