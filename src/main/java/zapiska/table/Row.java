package zapiska.table;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import zapiska.diagnostic.Message;

/** A row of data, whose cells are found by their columns' names. */
public final class Row {
  private final Grid grid;
  private final int row;
  private final Header header;

  Row(Grid grid, int row, Header header) {
    this.grid = grid;
    this.row = row;
    this.header = header;
  }

  /** Returns the known columns that this row's table has, from left to right. */
  public Set<String> columns() {
    return Collections.unmodifiableSet(header.columns().keySet());
  }

  /** Returns the cell in one of {@link #columns}. */
  public Cell get(String column) {
    return grid.cell(row, requireNonNull(header.columns().get(column)));
  }

  /** Returns the cell in a column, if the table has that column. */
  public Optional<Cell> find(String column) {
    return header.columns().containsKey(column) ? Optional.of(get(column)) : Optional.empty();
  }

  /** Returns the place of the whole table, for what is wrong with every row alike. */
  public Message tablePlace() {
    return grid.origin().place();
  }
}
