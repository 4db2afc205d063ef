package zapiska.formula;

import static java.util.stream.Collectors.joining;

import java.util.List;
import zapiska.formula.Expr.Factorial;
import zapiska.formula.Expr.Negation;
import zapiska.formula.Expr.Numeral;
import zapiska.formula.Expr.Power;
import zapiska.formula.Expr.Product;
import zapiska.formula.Expr.Quantity;
import zapiska.formula.Expr.Quotient;
import zapiska.formula.Expr.Sum;
import zapiska.formula.Expr.Symbol;

/** Prints formulas as TeX, with a decimal comma and only the brackets that are needed. */
public record TexPrinter(Rounding rounding) {
  /** Prints symbols = numbers = result, less any part that repeats the one before it. */
  public String print(Calculation calculation) {
    Quantity result = calculation.result();
    Expr numbers = rounding.substitution(calculation);
    boolean redundant =
        numbers instanceof Numeral
            && numbers.evaluate().compareTo(rounding.round(result.value()).evaluate()) == 0;
    return print(
        Equation.of(
            result, calculation.formula(), redundant ? result.value() : numbers, result.value()));
  }

  public String print(Equation equation) {
    return equation.sides().stream().map(this::print).distinct().collect(joining(" = "));
  }

  public String print(Expr formula) {
    return tex(rounding.round(formula));
  }

  private static String tex(Expr expr) {
    if (expr instanceof Numeral numeral) {
      return numeral.value().toPlainString().replace('.', ',');
    }
    if (expr instanceof Quantity quantity) {
      return quantity.symbol().tex();
    }
    if (expr instanceof Sum sum) {
      return sum(sum.terms());
    }
    if (expr instanceof Negation negation) {
      return "- " + operand(negation.operand());
    }
    if (expr instanceof Product product) {
      return product(product.factors());
    }
    if (expr instanceof Power power) {
      Expr base = power.base();
      boolean plain = base instanceof Numeral || base instanceof Quantity || base instanceof Symbol;
      return (plain ? tex(base) : bracketed(base)) + "^{" + power.exponent() + "}";
    }
    if (expr instanceof Quotient quotient) {
      return "\\frac{" + tex(quotient.dividend()) + "}{" + tex(quotient.divisor()) + "}";
    }
    return expr instanceof Factorial factorial ? factorial.operand() + "!" : ((Symbol) expr).tex();
  }

  private static String sum(List<Expr> terms) {
    StringBuilder tex = new StringBuilder();
    for (Expr term : terms) {
      if (!tex.isEmpty()) {
        tex.append(term instanceof Negation ? " " : " + ");
      }
      tex.append(operand(term));
    }
    return tex.toString();
  }

  private static String product(List<Expr> factors) {
    StringBuilder tex = new StringBuilder();
    String previous = "";
    for (Expr factor : factors) {
      String next = operand(factor);
      if (!previous.isEmpty()) {
        tex.append(needsDot(previous, next) ? " \\cdot " : " ");
      }
      tex.append(next);
      previous = next;
    }
    // Braces keep a number such as 2,5 · 10⁻¹² on one line.
    boolean oneNumber =
        factors.get(factors.size() - 1) instanceof Power power && power.exponent() < 0;
    return oneNumber ? "{" + tex + "}" : tex.toString();
  }

  /** Letters and brackets stand side by side; a number or a name like P(p = 1) takes a dot. */
  private static boolean needsDot(String left, String right) {
    if (right.startsWith("\\left")) {
      return isNumber(left) && left.contains(",");
    }
    return isNumber(right) || right.endsWith(")");
  }

  private static boolean isNumber(String tex) {
    return Character.isDigit(tex.charAt(0)) || tex.startsWith("{");
  }

  private static String operand(Expr expr) {
    return expr instanceof Sum ? bracketed(expr) : tex(expr);
  }

  /** Round brackets inside, square ones around them, and so on in turn. */
  private static String bracketed(Expr expr) {
    String inner = tex(expr);
    return inner.lastIndexOf("\\right)") > inner.lastIndexOf("\\right]")
        ? "\\left[" + inner + "\\right]"
        : "\\left(" + inner + "\\right)";
  }
}
