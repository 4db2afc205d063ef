package zapiska.calculator;

import java.math.BigDecimal;
import java.util.Optional;
import zapiska.diagnostic.TextException;
import zapiska.formula.Expr;
import zapiska.formula.Expr.Call;
import zapiska.formula.Precision;
import zapiska.numeric.Calculus;

/** An equation or an inequality in one unknown. */
public record Unknown(String name, Formula condition, Scope scope) {
  private static final int MOST_DOUBLINGS = 200;

  /** Returns the condition with something in the unknown's place. */
  public Expr with(Expr value) {
    return condition.in(scope.with(name, Value.of(value))).single();
  }

  /**
   * Returns a root of the equation; with no upper end, the first that a search upward brackets.
   *
   * @throws TextException if this is no equation, or its sides do not cross
   */
  public BigDecimal root(double from, Optional<Double> to) {
    double start = Math.signum(miss(from));
    double low = from;
    double high = to.orElse(from + (from == 0 ? 1 : Math.abs(from)));
    for (int i = 0; to.isEmpty() && i < MOST_DOUBLINGS && start * miss(high) > 0; i++) {
      low = high;
      high = from + 2 * (high - from);
    }
    if (start * miss(high) > 0 || high < low) {
      throw new TextException(name, "formula.root", name);
    }
    return Precision.of(start == 0 ? from : Calculus.root(this::miss, low, high));
  }

  private double miss(double value) {
    if (!(with(Expr.real(value)) instanceof Call call
        && call.operation().equals(Relations.of("=")))) {
      throw new TextException(name, "formula.equation");
    }
    return Precision.roughly(call.arguments().get(0).minus(call.arguments().get(1)).evaluate());
  }

  /**
   * Returns the least whole number from which the condition holds.
   *
   * @throws TextException if there is none
   */
  public BigDecimal least(int from, int to) {
    long fails = from - 1L;
    long holds = from;
    for (long step = 1; !holds(holds); step *= 2) {
      if (holds >= to) {
        throw new TextException(name, "formula.root", name);
      }
      fails = holds;
      holds = Math.min(to, holds + step);
    }
    while (holds - fails > 1) {
      long middle = Math.floorDiv(holds + fails, 2);
      if (holds(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return BigDecimal.valueOf(holds);
  }

  private boolean holds(long value) {
    return with(Expr.number(value)).evaluate().signum() != 0;
  }
}
