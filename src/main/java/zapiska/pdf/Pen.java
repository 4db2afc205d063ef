package zapiska.pdf;

/**
 * How a line is drawn.
 *
 * @param gray from 0 for black to 1 for white
 */
record Pen(double width, double gray, boolean dashed) {
  static final Pen RULE = solid(0.5);

  static Pen solid(double width) {
    return new Pen(width, 0, false);
  }
}
