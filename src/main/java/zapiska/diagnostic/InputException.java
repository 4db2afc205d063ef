package zapiska.diagnostic;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The input is faulty: the user, not the program, has something to mend. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InputException(List<Problem> problems) {
    this.problems = List.copyOf(problems);
  }

  public InputException(Message place, Message text) {
    this(List.of(Problem.error(place, text)));
  }

  public List<Problem> problems() {
    return problems;
  }

  @Override
  public String getMessage() {
    return problems.stream().map(each -> each.message().in(Language.EN)).collect(joining("\n"));
  }
}
