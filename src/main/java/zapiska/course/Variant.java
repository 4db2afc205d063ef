package zapiska.course;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import zapiska.scheme.Scheme;
import zapiska.scheme.Scheme.Element;

/**
 * One row of appendix A.
 *
 * @param schemeNumber none if the row spells its scheme out
 * @param data a value for each element of the scheme, in order of their numbers
 * @param voteMethod the method for m-of-n blocks; none if the scheme has no such block
 * @param bridgeMethod the method for bridges and networks, likewise
 */
public record Variant(
    int number,
    Optional<Integer> schemeNumber,
    Scheme scheme,
    List<Datum> data,
    Optional<MethodName> voteMethod,
    Optional<MethodName> bridgeMethod) {

  /** An element's chance of working or, if {@code failure}, of failing, as the table gives it. */
  public record Datum(Element element, boolean failure, BigDecimal value) {
    public BigDecimal p() {
      return failure ? BigDecimal.ONE.subtract(value).stripTrailingZeros() : value;
    }

    /** Returns the name of its column, such as {@code q13}. */
    public String column() {
      return (failure ? "q" : "p") + element.number();
    }
  }
}
