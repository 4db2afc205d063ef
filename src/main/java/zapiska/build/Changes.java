package zapiska.build;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import zapiska.diagnostic.Message;

/** Says what differs between the last build and this one, and which answers moved. */
record Changes(Facts before, Facts after) {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  List<Message> messages() {
    if (before.subjects().isEmpty()) {
      return List.of();
    }
    List<Message> messages = new ArrayList<>();
    differing(Facts.PROGRAM).forEach(name -> messages.add(Message.of("change.program")));
    differing(Facts.TEMPLATES).forEach(name -> messages.add(Message.of("change.template", name)));
    differing(Facts.SETTINGS)
        .forEach(name -> messages.add(Message.of("change.setting", change(Facts.SETTINGS, name))));
    if (!differing(Facts.STUDENTS).isEmpty()) {
      messages.add(Message.of("change.students"));
    }
    NavigableSet<Integer> old = before.variants();
    NavigableSet<Integer> current = after.variants();
    current.stream()
        .filter(old::contains)
        .forEach(variant -> variant(variant).ifPresent(messages::add));
    listed("change.added", current, old).ifPresent(messages::add);
    listed("change.removed", old, current).ifPresent(messages::add);
    return messages;
  }

  /**
   * A new or sorted row of the roster shifts the variants of others, who may have theirs on paper.
   */
  List<Message> reassignments() {
    Map<String, String> old = before.about(Facts.STUDENTS);
    Map<String, String> current = after.about(Facts.STUDENTS);
    return differing(Facts.STUDENTS).stream()
        .filter(name -> old.containsKey(name) && current.containsKey(name))
        .map(
            name ->
                Message.of(
                    "roster.changed",
                    name,
                    shown(before, Facts.STUDENTS, name),
                    shown(after, Facts.STUDENTS, name)))
        .toList();
  }

  private Optional<Message> variant(int number) {
    String subject = Facts.VARIANT + number;
    List<String> names = differing(subject);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Message answer =
        names.contains(Facts.ANSWER)
            ? change(subject, Facts.ANSWER)
            : Message.of("change.none", Facts.ANSWER, shown(after, subject, Facts.ANSWER));
    List<Message> data =
        names.stream()
            .filter(name -> !name.equals(Facts.ANSWER))
            .map(name -> change(subject, name))
            .toList();
    return Optional.of(
        data.isEmpty()
            ? Message.of("change.answer", number, answer)
            : Message.of("change.variant", number, data, answer));
  }

  private List<String> differing(String subject) {
    Map<String, String> old = before.about(subject);
    Map<String, String> current = after.about(subject);
    return Stream.concat(current.keySet().stream(), old.keySet().stream())
        .distinct()
        .filter(name -> !Objects.equals(old.get(name), current.get(name)))
        .toList();
  }

  private Message change(String subject, String name) {
    return Message.of(
        "change.value", name, shown(before, subject, name), shown(after, subject, name));
  }

  private static Object shown(Facts facts, String subject, String name) {
    String value = facts.about(subject).getOrDefault(name, "");
    if (DECIMAL.matcher(value).matches()) {
      return new BigDecimal(value);
    }
    // A scheme is shown whole, since the change may be anywhere in it.
    return value.isEmpty()
        ? Message.of("change.empty")
        : subject.equals(Facts.SETTINGS) ? Message.excerpt(value) : value;
  }

  private static Optional<Message> listed(
      String key, NavigableSet<Integer> variants, Set<Integer> less) {
    List<Integer> numbers = variants.stream().filter(variant -> !less.contains(variant)).toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of(key, Selection.of(numbers).ranges()));
  }
}
