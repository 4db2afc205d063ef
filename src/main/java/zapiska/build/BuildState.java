package zapiska.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the last build left in the output folder. docs/architecture.md gives the file's format.
 *
 * @param files by their names in the output folder
 */
record BuildState(Map<String, Made> files, Facts facts) {
  static final BuildState NONE = new BuildState(Map.of(), new Facts(Map.of()));

  private static final String HEADER = "zapiska-state\t1";
  private static final String FILE = "file";
  private static final String FACTS = "facts";
  private static final String CHECKSUM = "checksum\t";

  /**
   * How a file was made.
   *
   * @param fingerprint of its inputs; empty while the file is being replaced
   * @param hashes of its bytes; while it is being replaced, of the old ones and the new
   */
  record Made(String fingerprint, List<String> hashes) {}

  /** Reads the state; one that is missing, damaged or of an unknown version is {@link #NONE}. */
  static BuildState read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return NONE;
    }
    List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
    int last = lines.size() - 1;
    if (last < 1
        || !lines.get(0).equals(HEADER)
        || !lines.get(last).equals(checksum(lines.subList(0, last)))) {
      return NONE;
    }
    Map<String, Made> files = new HashMap<>();
    Map<String, Map<String, String>> subjects = new HashMap<>();
    for (String line : lines.subList(1, last)) {
      List<String> fields = Stream.of(line.split("\t", -1)).map(String::translateEscapes).toList();
      if (fields.get(0).equals(FILE)) {
        files.put(fields.get(1), new Made(fields.get(2), fields.subList(3, fields.size())));
      } else {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 2; i < fields.size(); i += 2) {
          values.put(fields.get(i).intern(), fields.get(i + 1));
        }
        subjects.put(fields.get(1), values);
      }
    }
    return new BuildState(files, new Facts(subjects));
  }

  byte[] bytes() {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    new TreeMap<>(files)
        .forEach(
            (name, made) ->
                lines.add(line(Stream.of(FILE, name, made.fingerprint()), made.hashes().stream())));
    new TreeMap<>(facts.subjects())
        .forEach(
            (subject, values) ->
                lines.add(
                    line(
                        Stream.of(FACTS, subject),
                        values.entrySet().stream()
                            .flatMap(value -> Stream.of(value.getKey(), value.getValue())))));
    lines.add(checksum(lines));
    return (String.join("\n", lines) + "\n").getBytes(UTF_8);
  }

  private static String line(Stream<String> head, Stream<String> rest) {
    return Stream.concat(head, rest)
        .map(
            field ->
                field
                    .replace("\\", "\\\\")
                    .replace("\t", "\\t")
                    .replace("\n", "\\n")
                    .replace("\r", "\\r"))
        .collect(joining("\t"));
  }

  private static String checksum(List<String> lines) {
    return CHECKSUM + Hashes.of(lines.stream());
  }
}
