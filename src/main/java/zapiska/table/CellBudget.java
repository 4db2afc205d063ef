package zapiska.table;

import zapiska.diagnostic.InputException;
import zapiska.diagnostic.Message;

/** Counts the filled cells of all files read together, which must fit a 256 MB heap. */
final class CellBudget {
  /** Enough for 10,000 variants of 200 elements. */
  private static final int MOST_CELLS = 2_100_000;

  private int cells;

  void spend(Origin origin) {
    if (++cells > MOST_CELLS) {
      throw new InputException(origin.place(), Message.of("limit.cells", MOST_CELLS));
    }
  }
}
