package zapiska.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import zapiska.assignment.Answers;
import zapiska.assignment.Solution;
import zapiska.course.Variant;
import zapiska.diagnostic.InputException;
import zapiska.diagnostic.Problem;
import zapiska.diagnostic.Problems;
import zapiska.output.AnswersForm;
import zapiska.output.KeyTable;
import zapiska.output.KeyWorkbook;
import zapiska.output.Publisher;

/** Solves every variant, and makes those files that a destination needs. */
final class Production {
  /** Where files go. Called from many threads. */
  interface Destination {
    boolean needs(String name, String fingerprint) throws IOException;

    void accept(String name, String fingerprint, byte[] bytes) throws IOException;
  }

  private record CourseFile(String name, String fingerprint, Contents contents) {}

  private final Inputs inputs;
  private final Destination destination;
  private final Fingerprints fingerprints;
  private final Publisher publisher;

  /** By the file that met them, so that they are reported in one order on every run. */
  private final Map<String, List<Problem>> templateErrors = new ConcurrentSkipListMap<>();

  Production(Inputs inputs, Destination destination) throws IOException {
    this.inputs = inputs;
    this.destination = destination;
    this.fingerprints = new Fingerprints(inputs);
    this.publisher = new Publisher(inputs.course(), inputs.templates());
  }

  /**
   * Makes the files, and returns the facts of this build.
   *
   * @throws InputException with every error that the templates met
   */
  Facts run(int jobs, Progress progress) throws IOException {
    progress.warn(inputs.warnings());
    List<Variant> variants = inputs.course().variants();
    List<Answers> answers = new ArrayList<>();
    List<CourseFile> courseFiles = courseFiles(answers);
    progress.start(variants.size() + courseFiles.size());
    try (Workers workers = new Workers(jobs, progress::step)) {
      answers.addAll(workers.map(variants, this::solve));
      workers.map(courseFiles, file -> make(file.name(), file.fingerprint(), file.contents()));
    }
    Problems problems = new Problems();
    templateErrors.values().forEach(errors -> errors.forEach(problems::add));
    problems.requireNoErrors();
    return Facts.of(fingerprints.program(), inputs, answers);
  }

  /** Makes a variant's files, and keeps no more of its solution than the answers. */
  private Answers solve(Variant variant) throws IOException {
    Solution solution = Solution.of(variant);
    int number = variant.number();
    String fingerprint = fingerprints.variant(variant);
    make(
        FileNames.note(number, Format.PDF),
        fingerprint,
        out -> publisher.note(number, solution, out));
    make(
        FileNames.note(number, Format.DOCX),
        fingerprint,
        out -> publisher.wordNote(number, solution, out));
    make(FileNames.task(number), fingerprint, out -> publisher.task(variant, out));
    return Answers.of(number, solution);
  }

  private List<CourseFile> courseFiles(List<Answers> answers) {
    String key = fingerprints.key();
    KeyWorkbook workbook = new KeyWorkbook(inputs.course(), inputs.templates().words());
    return List.of(
        new CourseFile(FileNames.KEY_WORKBOOK, key, out -> workbook.write(answers, out)),
        new CourseFile(FileNames.KEY_PDF, key, out -> publisher.key(answers, out)),
        new CourseFile(FileNames.SCHEMES, fingerprints.schemes(), publisher::schemes),
        new CourseFile(FileNames.ALL_TASKS, key, publisher::tasks),
        new CourseFile(
            FileNames.ANSWERS_FORM,
            fingerprints.form(),
            out -> AnswersForm.write(inputs.course(), out)),
        new CourseFile(FileNames.KEY_TABLE, key, out -> KeyTable.write(answers, out)));
  }

  private String make(String name, String fingerprint, Contents contents) throws IOException {
    if (destination.needs(name, fingerprint)) {
      try {
        destination.accept(name, fingerprint, Contents.bytes(contents));
      } catch (InputException e) {
        templateErrors.put(name, e.problems());
      }
    }
    return name;
  }
}
