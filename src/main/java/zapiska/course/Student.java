package zapiska.course;

/**
 * One row of the roster.
 *
 * @param group may be empty
 */
public record Student(String name, String group, int variant) {}
