package zapiska.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One variant's data for one assignment, checked. */
public interface Task {
  /** Returns what templates know as {@code given}. No answer may be reachable from it. */
  default Object given() {
    return this;
  }

  Solved solve();

  /** Returns, by their codes, what the common mistakes make of a quantity. */
  default Map<String, BigDecimal> slips(String quantity) {
    return Map.of();
  }

  /**
   * A task, solved.
   *
   * @param solution every step, as the data that templates know by this name
   * @param summary what the key shows beyond the answers; it is kept for the whole course
   */
  record Solved(Object solution, List<Answer> answers, Optional<Object> summary) {
    public Solved(Object solution, List<Answer> answers) {
      this(solution, answers, Optional.empty());
    }
  }
}
