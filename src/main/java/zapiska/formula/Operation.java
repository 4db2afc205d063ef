package zapiska.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * A function that a formula can apply.
 *
 * @param tex how it is written, with {@code #1}, {@code #2} and so on for its arguments
 * @param value throws an {@link ArithmeticException} where the function has none
 */
public record Operation(String tex, Function<List<BigDecimal>, BigDecimal> value) {
  public static final Operation EXP =
      new Operation("\\exp\\left(#1\\right)", x -> Precision.exp(x.get(0)));

  static final Operation POWER = new Operation("#1^{#2}", x -> Precision.power(x.get(0), x.get(1)));

  public Expr of(Expr... arguments) {
    return new Expr.Call(this, List.of(arguments));
  }
}
