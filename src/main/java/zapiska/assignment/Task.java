package zapiska.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import zapiska.course.MethodName;
import zapiska.course.Student;
import zapiska.course.Variant;
import zapiska.formula.Expr.Quantity;
import zapiska.method.Member;
import zapiska.scheme.Scheme;

/**
 * What a student is given. It has no way to any answer, so no task sheet can show one.
 *
 * @param data each element's p or q, whichever the table gives
 */
public record Task(
    int variant,
    Optional<Student> student,
    Optional<Integer> schemeNumber,
    Scheme scheme,
    List<Quantity> data,
    Optional<MethodName> voteMethod,
    Optional<MethodName> bridgeMethod) {

  public static Task of(Variant variant, Optional<Student> student) {
    List<Quantity> data = new ArrayList<>();
    for (Variant.Datum datum : variant.data()) {
      Member element = Member.element(datum.element(), datum.p());
      data.add(datum.failure() ? element.q() : element.p());
    }
    return new Task(
        variant.number(),
        student,
        variant.schemeNumber(),
        variant.scheme(),
        data,
        variant.voteMethod(),
        variant.bridgeMethod());
  }
}
