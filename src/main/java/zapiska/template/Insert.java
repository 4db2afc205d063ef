package zapiska.template;

import java.util.Map;

/**
 * An assignment's template with its variables. Where another template calls this as a directive, it
 * runs apart, so that no assignment sees the variables or labels of another.
 */
public record Insert(String assignment, Map<String, ?> variables) {}
