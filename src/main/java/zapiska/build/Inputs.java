package zapiska.build;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import zapiska.assignment.Assignments;
import zapiska.course.Course;
import zapiska.diagnostic.Problem;
import zapiska.diagnostic.Problems;
import zapiska.pdf.PdfRenderer;
import zapiska.template.Engine;
import zapiska.template.TemplateFiles;
import zapiska.template.Templates;

/**
 * A course and its templates, read and found free of errors.
 *
 * @param templateFiles the teacher's own templates by name
 */
record Inputs(
    Course course,
    Templates templates,
    SortedMap<String, String> templateFiles,
    List<Problem> warnings) {
  /**
   * Reads everything that a build depends on.
   *
   * @throws InputException with every error in the tables and in the templates' syntax
   */
  static Inputs read(Sources sources) throws IOException {
    Problems problems = new Problems();
    TemplateFiles files = TemplateFiles.in(sources.templates());
    Engine engine = new Engine(files, problems);
    Course course =
        Course.read(
            sources.course(),
            Assignments.all(engine, problems),
            PdfRenderer::requireGlyphs,
            problems);
    Templates templates = new Templates(engine, course.settings());
    problems.requireNoErrors();
    return new Inputs(course, templates, files.own(), problems.all());
  }
}
