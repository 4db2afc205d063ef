package zapiska.course;

import static zapiska.course.Columns.BRIDGE;
import static zapiska.course.Columns.SCHEME;
import static zapiska.course.Columns.VARIANT;
import static zapiska.course.Columns.VOTE;
import static zapiska.course.Course.MOST_VARIANTS;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import zapiska.course.Variant.Datum;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.TextException;
import zapiska.scheme.Scheme;
import zapiska.scheme.Scheme.Element;
import zapiska.scheme.Scheme.Group;
import zapiska.scheme.Scheme.Vote;
import zapiska.table.Cell;
import zapiska.table.Row;
import zapiska.table.TableKind;

/** Reads the table of variants. */
final class AppendixA {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  /** The second letter is the Cyrillic one that looks like a Latin p. */
  private static final Pattern ELEMENT = Pattern.compile("([pрq])0*([1-9][0-9]{0,3})");

  private static final Function<String, Optional<String>> NAMED =
      TableKind.spellings(
          List.of(
              Columns.VARIANT_TITLES,
              Columns.SCHEME_TITLES,
              List.of(VOTE, "m of n"),
              List.of(BRIDGE, "bridge")));

  /** The last name ends in a Latin A. */
  static final TableKind KIND =
      new TableKind(
          List.of("appendix-a", "Приложение А", "Приложение A"),
          List.of(VARIANT, SCHEME),
          TableKind.Keys.NUMBERS,
          title -> NAMED.apply(title).or(() -> elementColumn(title)),
          columns -> columns.stream().anyMatch(AppendixA::isElement));

  /** A variant, and the row that it came from. */
  record Entry(Variant variant, Row row) {}

  private final AppendixB schemes;
  private final CellReader cells;

  AppendixA(AppendixB schemes, CellReader cells) {
    this.schemes = schemes;
    this.cells = cells;
  }

  private static Optional<String> elementColumn(String title) {
    Matcher element = ELEMENT.matcher(title);
    return element.matches()
        ? Optional.of(element.group(1).replace('р', 'p') + element.group(2))
        : Optional.empty();
  }

  static boolean isElement(String column) {
    return ELEMENT.matcher(column).matches();
  }

  /** Returns the rows that have no error, by their variants' numbers. */
  SortedMap<Integer, Entry> read(List<Row> rows) {
    if (rows.size() > MOST_VARIANTS) {
      throw cells
          .problems()
          .stop(rows.get(MOST_VARIANTS).get(VARIANT).place(), "limit.variants", MOST_VARIANTS);
    }
    SortedMap<Integer, Entry> entries = new TreeMap<>();
    Map<Integer, Cell> seen = new HashMap<>();
    for (Row row : rows) {
      variant(row, cells.uniqueNumber(row, VARIANT, seen))
          .ifPresent(variant -> entries.put(variant.number(), new Entry(variant, row)));
    }
    return entries;
  }

  private Optional<Variant> variant(Row row, Optional<Integer> number) {
    Cell cell = row.get(SCHEME);
    Optional<Integer> schemeNumber =
        cell.isNumber()
            ? cells.read(cell, SCHEME, each -> each.whole(1, CellReader.LARGEST_NUMBER))
            : Optional.empty();
    Optional<Scheme> scheme =
        cell.isNumber()
            ? schemeNumber
                .flatMap(n -> cells.read(cell, SCHEME, each -> schemes.scheme(n)))
                .flatMap(found -> found)
            : cells.read(cell, SCHEME, cells::scheme);
    if (scheme.isEmpty()) {
      checkFilledCells(row);
      return Optional.empty();
    }
    List<Element> elements =
        scheme.get().units().stream()
            .map(Element.class::cast)
            .sorted(Comparator.comparingInt(Element::number))
            .toList();
    List<Datum> data = elements.stream().flatMap(element -> datum(row, element).stream()).toList();
    boolean hasVote = has(scheme.get(), Vote.class::isInstance);
    boolean hasBridge = has(scheme.get(), group -> !group.simple() && !(group instanceof Vote));
    Optional<MethodName> vote = method(row, VOTE, hasVote);
    Optional<MethodName> bridge = method(row, BRIDGE, hasBridge);
    boolean whole =
        data.size() == elements.size()
            && vote.isPresent() == hasVote
            && bridge.isPresent() == hasBridge;
    return number
        .filter(n -> whole)
        .map(n -> new Variant(n, schemeNumber, scheme.get(), data, vote, bridge));
  }

  /**
   * With no scheme it is unknown which cells are needed, but those that are filled can be wrong.
   */
  private void checkFilledCells(Row row) {
    for (String column : row.columns()) {
      if (isElement(column) && !row.get(column).isBlank()) {
        cells.read(row.get(column), column, AppendixA::probability);
      }
    }
    method(row, VOTE, false);
    method(row, BRIDGE, false);
  }

  private static boolean has(Scheme scheme, Predicate<Group> kind) {
    return scheme instanceof Group group
        && (kind.test(group) || group.members().stream().anyMatch(member -> has(member, kind)));
  }

  private Optional<Datum> datum(Row row, Element element) {
    List<String> columns =
        Stream.of("p", "q")
            .map(letter -> letter + element.number())
            .filter(row.columns()::contains)
            .toList();
    if (columns.isEmpty()) {
      cells.problems().error(row.get(SCHEME).place(), "course.no.element", element.number());
      return Optional.empty();
    }
    List<String> filled = columns.stream().filter(column -> !row.get(column).isBlank()).toList();
    if (filled.size() > 1) {
      cells
          .problems()
          .error(
              row.get(filled.get(1)).place(),
              "course.both",
              element.number(),
              row.get(filled.get(0)).place());
      return Optional.empty();
    }
    String column = filled.isEmpty() ? columns.get(0) : filled.get(0);
    return cells
        .read(row.get(column), column, AppendixA::probability)
        .map(value -> new Datum(element, column.startsWith("q"), value));
  }

  private static BigDecimal probability(Cell cell) {
    if (cell.isEmpty()) {
      throw new TextException("", "probability.empty");
    }
    BigDecimal value = cell.number();
    if (value.signum() >= 0 && value.compareTo(BigDecimal.ONE) <= 0) {
      return value;
    }
    boolean percent =
        value.signum() > 0 && value.compareTo(HUNDRED) <= 0 && !cell.shown().endsWith("%");
    String shown = Message.excerpt(cell.shown());
    throw percent
        ? new TextException(
            shown, "probability.percent", shown, value.movePointLeft(2).stripTrailingZeros())
        : new TextException(shown, "probability.range", shown);
  }

  private Optional<MethodName> method(Row row, String column, boolean needed) {
    Optional<Cell> cell = row.find(column);
    if (needed && cell.isEmpty()) {
      cells.problems().error(row.get(SCHEME).place(), "course.no.method", column);
    }
    return cell.filter(each -> needed || !each.isBlank())
        .flatMap(each -> cells.read(each, column, AppendixA::method))
        .filter(method -> needed);
  }

  private static MethodName method(Cell cell) {
    if (cell.isEmpty()) {
      throw new TextException("", "method.empty");
    }
    return MethodName.parse(cell.text());
  }
}
