package zapiska.method;

import java.math.BigDecimal;
import zapiska.formula.Expr;
import zapiska.formula.Expr.Quantity;
import zapiska.formula.Expr.Symbol;
import zapiska.scheme.Scheme.Element;
import zapiska.scheme.Scheme.Unit;

/** An element or an equivalent element, with its chances of working and of failing. */
public record Member(Unit unit, Quantity p, Quantity q) {
  /** Returns an element of the task. */
  public static Member element(Element element, BigDecimal p) {
    return new Member(
        element,
        new Quantity(Symbol.indexed("p", element.label()), Expr.datum(p)),
        new Quantity(Symbol.indexed("q", element.label()), Expr.datum(BigDecimal.ONE.subtract(p))));
  }
}
