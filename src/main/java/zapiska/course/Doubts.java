package zapiska.course;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import zapiska.course.AppendixA.Entry;
import zapiska.course.Variant.Datum;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.Problems;
import zapiska.scheme.Networks;
import zapiska.scheme.Scheme;
import zapiska.table.Cell;

/** Finds data that can be solved as it stands, but is probably not what was meant. */
final class Doubts {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal SUSPICIOUSLY_LOW_P = new BigDecimal("0.3");

  private record Task(Scheme scheme, List<BigDecimal> chances) {}

  private final Problems problems;
  private final List<Message> found = new ArrayList<>();

  Doubts(Problems problems) {
    this.problems = problems;
  }

  /** Warns at each doubtful cell, and returns the warnings' texts. */
  List<Message> of(Collection<Entry> entries) {
    Map<String, BigDecimal> medians = medianChances(entries);
    Map<Scheme, List<String>> idleElements = new HashMap<>();
    Map<Task, Integer> tasks = new HashMap<>();
    for (Entry entry : entries) {
      Variant variant = entry.variant();
      for (Datum datum : variant.data()) {
        boolean usuallyReliable = requireNonNull(medians.get(datum.column())).compareTo(HALF) > 0;
        if (usuallyReliable && datum.p().compareTo(SUSPICIOUSLY_LOW_P) < 0) {
          String key = datum.failure() ? "doubt.q" : "doubt.p";
          warn(
              entry.row().get(datum.column()),
              key,
              variant.number(),
              datum.column(),
              datum.value());
        }
      }
      warnOfUnused(entry);
      List<String> idle =
          idleElements.computeIfAbsent(variant.scheme(), scheme -> idle(scheme).toList());
      if (!idle.isEmpty()) {
        warn(entry.row().get(Columns.SCHEME), "doubt.idle", variant.number(), idle);
      }
      Task task = new Task(variant.scheme(), variant.data().stream().map(Datum::p).toList());
      Integer twin = tasks.putIfAbsent(task, variant.number());
      if (twin != null) {
        warn(entry.row().get(Columns.VARIANT), "doubt.twin", variant.number(), twin);
      }
    }
    return List.copyOf(found);
  }

  /** Returns the elements that lead nowhere, most likely through a mistyped node of a network. */
  private static Stream<String> idle(Scheme scheme) {
    if (!(scheme instanceof Scheme.Group group)) {
      return Stream.empty();
    }
    List<Scheme> idle = Networks.idleMembers(group);
    return group.members().stream()
        .flatMap(
            member ->
                idle.contains(member)
                    ? member.units().stream().map(Scheme.Unit::label)
                    : idle(member));
  }

  private void warnOfUnused(Entry entry) {
    Set<String> used =
        entry.variant().data().stream().map(Datum::column).collect(Collectors.toSet());
    List<String> unused =
        entry.row().columns().stream()
            .filter(column -> AppendixA.isElement(column) && !used.contains(column))
            .filter(column -> !entry.row().get(column).isBlank())
            .sorted(Comparator.comparingInt(column -> Integer.parseInt(column.substring(1))))
            .toList();
    if (!unused.isEmpty()) {
      warn(entry.row().get(unused.get(0)), "doubt.unused", entry.variant().number(), unused);
    }
  }

  private void warn(Cell cell, String key, Object... arguments) {
    problems.warning(cell.place(), key, arguments);
    found.add(Message.of(key, arguments));
  }

  /** Returns each column's median, as a chance of working. */
  private static Map<String, BigDecimal> medianChances(Collection<Entry> entries) {
    Map<String, List<BigDecimal>> columns = new HashMap<>();
    for (Entry entry : entries) {
      for (Datum datum : entry.variant().data()) {
        columns.computeIfAbsent(datum.column(), column -> new ArrayList<>()).add(datum.p());
      }
    }
    Map<String, BigDecimal> medians = new HashMap<>();
    columns.forEach(
        (column, values) -> {
          Collections.sort(values);
          medians.put(
              column,
              values
                  .get(values.size() / 2)
                  .add(values.get((values.size() - 1) / 2))
                  .multiply(HALF));
        });
    return medians;
  }
}
