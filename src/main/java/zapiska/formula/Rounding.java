package zapiska.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import zapiska.formula.Expr.Numeral;
import zapiska.formula.Expr.Power;
import zapiska.formula.Expr.Probability;
import zapiska.formula.Expr.Product;

/**
 * How computed probabilities are rounded for print. Nothing is rounded for any other purpose.
 *
 * @param digits the decimal places of an answer
 */
public record Rounding(int digits) {
  private static final int MOST_ADDED_PLACES = 9;
  private static final int SIGNIFICANT_DIGITS = 2;

  /** Returns a formula as it is printed: with numerals in place of its computed probabilities. */
  public Expr round(Expr formula) {
    return round(formula, 0);
  }

  private Expr round(Expr formula, int morePlaces) {
    return formula.mapLeaves(
        leaf ->
            leaf instanceof Probability p
                ? numeral(p.value(), digits + p.extraPlaces() + morePlaces)
                : leaf);
  }

  /**
   * Returns a calculation's numbers as they are printed. They get more places than usual in the
   * rare case that a reader, repeating the line, would otherwise miss the printed result by more
   * than a unit of an answer's last place.
   */
  public Expr substitution(Calculation calculation) {
    BigDecimal result = round(calculation.result().value()).evaluate();
    // An answer near 0 or 1 has added places, and its line must hold to those too.
    int extra = calculation.result().value() instanceof Probability p ? p.extraPlaces() : 0;
    int places =
        result.scale() > MOST_ADDED_PLACES ? digits : Math.max(digits, result.scale() - extra);
    BigDecimal unit = BigDecimal.ONE.movePointLeft(places);
    Expr numbers = calculation.formula().substituted();
    for (int morePlaces = 0; ; morePlaces++) {
      Expr printed = round(numbers, morePlaces);
      if (printed.evaluate().subtract(result).abs().compareTo(unit) <= 0) {
        return printed;
      }
    }
  }

  /** Returns the number that is printed for a probability as an answer. */
  public BigDecimal answer(BigDecimal probability) {
    return numeral(probability, digits).evaluate();
  }

  private static Expr numeral(BigDecimal probability, int places) {
    BigDecimal smaller = probability.min(BigDecimal.ONE.subtract(probability));
    if (smaller.signum() == 0) {
      return Expr.datum(probability);
    }
    BigDecimal rounded = smaller.round(new MathContext(SIGNIFICANT_DIGITS, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - 1;
    int needed = Math.max(places, SIGNIFICANT_DIGITS - 1 - exponent);
    if (needed <= Math.max(places, MOST_ADDED_PLACES)) {
      return new Numeral(probability.setScale(needed, RoundingMode.HALF_UP));
    }
    Expr mantissa = new Numeral(rounded.movePointLeft(exponent).setScale(SIGNIFICANT_DIGITS - 1));
    Expr small = new Product(List.of(mantissa, new Power(Expr.number(10), exponent)));
    return smaller.compareTo(probability) == 0 ? small : small.complement();
  }
}
