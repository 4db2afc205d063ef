package zapiska.marking;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import zapiska.assignment.Answers;
import zapiska.course.Columns;
import zapiska.course.Course;
import zapiska.course.Variant;
import zapiska.diagnostic.Problems;
import zapiska.diagnostic.TextException;
import zapiska.formula.Rounding;
import zapiska.marking.Mark.Paper;
import zapiska.marking.Mark.Verdict;
import zapiska.table.Cell;

/** Marks answers against a course's key, by the rules in docs/commands.md. */
public final class Marker {
  private static final int FEWEST_PLACES = 4;
  private static final int PLACES_THAT_IDENTIFY = 5;
  private static final BigDecimal SHARE_ALLOWED = new BigDecimal("0.05");

  /** A variant, and the true value of each of its quantities. */
  private record Key(Variant variant, Map<String, BigDecimal> values) {}

  private record Printed(String quantity, BigDecimal value) {}

  private final Map<Integer, Key> keys = new HashMap<>();
  private final Map<Printed, List<Integer>> variantsByAnswer = new HashMap<>();
  private final BigDecimal tolerance;
  private final Rounding rounding;
  private final Problems problems;

  /**
   * Makes a marker.
   *
   * @param answers those of the course's variants, in the same order
   * @param problems receives a warning for each cell that cannot be marked
   */
  public Marker(Course course, List<Answers> answers, Problems problems) {
    this.tolerance = course.settings().tolerance();
    this.rounding = new Rounding(Math.max(PLACES_THAT_IDENTIFY, course.settings().digits()));
    this.problems = problems;
    for (int i = 0; i < answers.size(); i++) {
      Key key = new Key(course.variants().get(i), answers.get(i).quantities());
      keys.put(key.variant().number(), key);
      for (String quantity : List.of("P", "Q")) {
        variantsByAnswer
            .computeIfAbsent(
                printed(quantity, requireNonNull(key.values().get(quantity))),
                each -> new ArrayList<>())
            .add(key.variant().number());
      }
    }
  }

  public Paper mark(Submission submission) {
    Optional<Key> key = key(submission.variant());
    List<Mark> marks = new ArrayList<>();
    submission
        .answers()
        .forEach(
            (quantity, cell) -> {
              // A column for a block that this variant does not have asks nothing of the student.
              if (key.isEmpty() || key.get().values().containsKey(quantity) || !cell.isBlank()) {
                marks.add(mark(key, quantity, cell));
              }
            });
    String variant =
        key.map(found -> Integer.toString(found.variant().number()))
            .orElse(submission.variant().shown());
    return new Paper(submission.student(), variant, marks);
  }

  private Optional<Key> key(Cell variant) {
    return read(variant, Columns.VARIANT, cell -> cell.whole(1, Integer.MAX_VALUE))
        .flatMap(
            number -> {
              if (!keys.containsKey(number)) {
                problems.warning(variant.place(), "roster.variant", number);
              }
              return Optional.ofNullable(keys.get(number));
            });
  }

  private <T> Optional<T> read(Cell cell, String column, Function<Cell, T> reading) {
    try {
      return Optional.of(reading.apply(cell));
    } catch (TextException e) {
      problems.warning(cell.place(), "cell.in", column, e.reason());
      return Optional.empty();
    }
  }

  private Mark mark(Optional<Key> key, String quantity, Cell cell) {
    Optional<BigDecimal> given =
        cell.isBlank() ? Optional.empty() : read(cell, quantity, Cell::number);
    Optional<BigDecimal> expected = key.map(found -> found.values().get(quantity));
    Verdict verdict;
    List<String> diagnosis = List.of();
    if (expected.isEmpty()) {
      verdict = cell.isBlank() ? Verdict.MISSING : Verdict.UNREADABLE;
      diagnosis = List.of(key.isEmpty() ? "unknown-variant" : "unknown-quantity");
    } else if (given.isEmpty()) {
      verdict = cell.isBlank() ? Verdict.MISSING : Verdict.UNREADABLE;
    } else {
      Map<Slip, BigDecimal> slips = slips(key.orElseThrow().variant(), quantity, expected.get());
      List<Integer> twins = twins(quantity, given.get(), expected.get());
      boolean slipped =
          !twins.isEmpty()
              || slips.values().stream().anyMatch(value -> roundsTo(value, given.get()));
      boolean correct =
          roundsTo(expected.get(), given.get())
              || (!slipped && isClose(expected.get(), given.get()));
      verdict = correct ? Verdict.CORRECT : Verdict.WRONG;
      diagnosis = correct ? List.of() : diagnosis(given.get(), slips, twins);
    }
    return new Mark(quantity, cell.shown(), given, expected, verdict, diagnosis);
  }

  /** Returns what each slip makes of P or Q, less those that make no difference in this variant. */
  private static Map<Slip, BigDecimal> slips(
      Variant variant, String quantity, BigDecimal expected) {
    Map<Slip, BigDecimal> slips = new EnumMap<>(Slip.class);
    if (quantity.equals("P") || quantity.equals("Q")) {
      for (Slip slip : Slip.values()) {
        BigDecimal p = slip.probability(variant);
        slips.put(slip, quantity.equals("P") ? p : BigDecimal.ONE.subtract(p));
      }
    }
    slips.values().removeIf(value -> value.compareTo(expected) == 0);
    return slips;
  }

  /** Returns the other variants whose answer agrees with the given one in every printed place. */
  private List<Integer> twins(String quantity, BigDecimal given, BigDecimal expected) {
    if (given.signum() < 0 || given.compareTo(BigDecimal.ONE) > 0) {
      return List.of();
    }
    Printed answer = printed(quantity, given);
    return answer.equals(printed(quantity, expected))
        ? List.of()
        : variantsByAnswer.getOrDefault(answer, List.of());
  }

  private Printed printed(String quantity, BigDecimal probability) {
    return new Printed(quantity, rounding.answer(probability).stripTrailingZeros());
  }

  private List<String> diagnosis(
      BigDecimal given, Map<Slip, BigDecimal> slips, List<Integer> twins) {
    return Stream.concat(
            slips.entrySet().stream()
                .filter(
                    slip ->
                        roundsTo(slip.getValue(), given)
                            || slip.getValue().subtract(given).abs().compareTo(tolerance) <= 0)
                .map(slip -> slip.getKey().code()),
            twins.stream().map(variant -> "other-variant:" + variant))
        .toList();
  }

  /** Tells whether {@code given} is a value rounded to four or more places, but not to 0 or 1. */
  private static boolean roundsTo(BigDecimal value, BigDecimal given) {
    if (given.signum() == 0 || given.compareTo(BigDecimal.ONE) == 0) {
      return value.compareTo(given) == 0;
    }
    return value
            .setScale(Math.max(FEWEST_PLACES, given.scale()), RoundingMode.HALF_UP)
            .compareTo(given)
        == 0;
  }

  private boolean isClose(BigDecimal value, BigDecimal given) {
    BigDecimal allowed =
        tolerance.min(value.min(BigDecimal.ONE.subtract(value)).multiply(SHARE_ALLOWED));
    return value.subtract(given).abs().compareTo(allowed) <= 0;
  }
}
