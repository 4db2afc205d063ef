package zapiska.build;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import zapiska.course.Course;
import zapiska.course.Variant;
import zapiska.diagnostic.Language;
import zapiska.scheme.Notation;

/** For each file of the output, a hash of all that its bytes can depend on. */
final class Fingerprints {
  private final Course course;
  private final String program;
  private final String shared;

  Fingerprints(Inputs inputs) throws IOException {
    course = inputs.course();
    program = Hashes.ofProgram();
    shared =
        Hashes.of(Stream.of(program, of(inputs.templateFiles()), of(Facts.of(course.settings()))));
  }

  String program() {
    return program;
  }

  String note(Variant variant) {
    return Hashes.of(Stream.of(shared, Integer.toString(variant.number()), of(Facts.of(variant))));
  }

  String key() {
    return Hashes.of(
        Stream.concat(
            course.variants().stream().map(this::note),
            course.doubts().stream().map(doubt -> doubt.in(Language.RU))));
  }

  String schemes() {
    Stream<String> listed =
        course.schemes().entrySet().stream()
            .map(scheme -> scheme.getKey() + " " + Notation.print(scheme.getValue()));
    Stream<String> used =
        course.variants().stream()
            .map(
                variant ->
                    variant.number()
                        + " "
                        + variant.schemeNumber()
                        + Notation.print(variant.scheme()));
    return Hashes.of(Stream.of(shared, Hashes.of(listed), Hashes.of(used)));
  }

  private static String of(Map<String, String> values) {
    return Hashes.of(
        values.entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue())));
  }
}
