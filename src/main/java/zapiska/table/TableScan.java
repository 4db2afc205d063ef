package zapiska.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.Problem;
import zapiska.diagnostic.Problems;

/** Finds the rows of one kind of table in a grid, among titles, repeated headers and footnotes. */
final class TableScan {
  private static final int MOST_ROWS_ABOVE_HEADER = 100;

  private final Grid grid;
  private final TableKind kind;
  private final List<Integer> rows;

  TableScan(Grid grid, TableKind kind) {
    this.grid = grid;
    this.kind = kind;
    this.rows = grid.rows();
  }

  /** Tells whether the header alone shows that the grid is of this kind. */
  boolean recognises() {
    return firstHeader()
        .filter(header -> header.columns().keySet().stream().anyMatch(kind.telltale()))
        .isPresent();
  }

  private Optional<Header> firstHeader() {
    return IntStream.range(0, Math.min(rows.size(), MOST_ROWS_ABOVE_HEADER))
        .mapToObj(this::headerAt)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Header> headerAt(int index) {
    return Header.at(grid, rows, index, kind).filter(header -> header.missing(kind).isEmpty());
  }

  /** Returns the rows of data; nothing if the header is faulty. */
  Optional<List<Row>> read(Problems problems) {
    Optional<Header> first = firstHeader();
    if (first.isEmpty()) {
      problems.error(grid.origin().place(), "table.header", kind.name(), kind.required());
      return Optional.empty();
    }
    List<Row> data = new ArrayList<>();
    Header header = first.get();
    List<Problem> faults = new ArrayList<>(header.faults());
    for (int index = header.last() + 1; index < rows.size(); index++) {
      Row row = new Row(grid, rows.get(index), header);
      // A repeated header is read afresh, for its columns may differ from those above.
      Optional<Header> repeated = key(row).isNumber() ? Optional.empty() : headerAt(index);
      if (repeated.isPresent()) {
        header = repeated.get();
        faults.addAll(header.faults());
        index = header.last();
      } else if (!isRemark(row)
          && !isAboveHeader(index, row)
          && isWhole(rows.get(index), header, problems)) {
        data.add(row);
      }
    }
    faults.forEach(problems::add);
    return faults.isEmpty() ? Optional.of(data) : Optional.empty();
  }

  private Cell key(Row row) {
    return row.get(kind.required().get(0));
  }

  /** Tells whether a row is the element numbers over a repeated header. */
  private boolean isAboveHeader(int index, Row row) {
    return index + 1 < rows.size()
        && row.columns().stream().map(row::get).allMatch(cell -> cell.shown().matches("\\d*"))
        && kind.required().stream().map(row::get).allMatch(Cell::isEmpty)
        && headerAt(index + 1).isPresent();
  }

  /**
   * A title or a footnote is words alone. Where keys are words too, it stands in their column with
   * nothing beside it; elsewhere it is one cell, or has no number for its key.
   */
  private boolean isRemark(Row row) {
    List<Cell> filled =
        row.columns().stream().map(row::get).filter(cell -> !cell.isEmpty()).toList();
    boolean lone = filled.stream().map(Cell::column).distinct().count() <= 1;
    return filled.stream().allMatch(Cell::isWords)
        && (kind.numbered()
            ? lone || !key(row).shown().matches("(?s)\\d.*")
            : filled.isEmpty() || (lone && !key(row).isEmpty()));
  }

  /** A line with more fields than the header has a separator inside a value, and is shifted. */
  private boolean isWhole(int row, Header header, Problems problems) {
    if (header.fields() == 0 || grid.fields(row) <= header.fields()) {
      return true;
    }
    Optional<Cell> extra =
        grid.cells(row).stream().filter(cell -> cell.column() >= header.fields()).findFirst();
    boolean comma = grid.separator().equals(",");
    if (extra.isPresent() && comma) {
      problems.error(extra.get().place(), "table.shifted", grid.fields(row), header.fields());
    } else if (extra.isPresent()) {
      problems.warning(extra.get().place(), "table.untitled", Message.excerpt(extra.get().shown()));
    }
    return extra.isEmpty() || !comma;
  }
}
