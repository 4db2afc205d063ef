package zapiska.assignment;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import zapiska.course.MethodName;
import zapiska.formula.Expr.Quantity;
import zapiska.scheme.Scheme.Group;

/**
 * What the key says of one variant: small enough to keep for a whole course.
 *
 * @param blocks every group with its P; the whole system, which has no label, is last
 */
public record Answers(
    int variant,
    Optional<Integer> schemeNumber,
    Optional<MethodName> voteMethod,
    Optional<MethodName> bridgeMethod,
    Quantity p,
    Quantity q,
    List<BlockAnswer> blocks) {

  /** One group, with its inner groups replaced by their letters. */
  public record BlockAnswer(String label, Group scheme, Quantity p) {}

  public static Answers of(int variant, Solution solution) {
    return new Answers(
        variant,
        solution.schemeNumber(),
        solution.voteMethod(),
        solution.bridgeMethod(),
        solution.probability().result(),
        solution.failure().result(),
        solution.steps().stream()
            .map(step -> new BlockAnswer(step.label(), step.scheme(), step.probability().result()))
            .toList());
  }

  /** Returns the groups that became equivalent elements: all but the whole system. */
  public List<BlockAnswer> equivalents() {
    return blocks.stream().filter(block -> !block.label().isEmpty()).toList();
  }

  /** Returns every value by its name in the key: P, Q, P_A, P_B and so on. */
  public Map<String, BigDecimal> quantities() {
    Map<String, BigDecimal> quantities = new LinkedHashMap<>();
    quantities.put("P", p.evaluate());
    quantities.put("Q", q.evaluate());
    equivalents().forEach(block -> quantities.put("P_" + block.label(), block.p().evaluate()));
    return quantities;
  }
}
