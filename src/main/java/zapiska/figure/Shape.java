package zapiska.figure;

/** One mark in a drawing. */
public sealed interface Shape {
  Shape placed(Placement placement);

  /** A place in a drawing. */
  record Point(double x, double y) {}

  /** A straight line: a wire or an axis, or, if {@code faint}, a line of a chart's grid. */
  record Line(Point from, Point to, boolean faint) implements Shape {
    static Line of(double x1, double y1, double x2, double y2) {
      return new Line(new Point(x1, y1), new Point(x2, y2), false);
    }

    @Override
    public Line placed(Placement placement) {
      return new Line(placement.apply(from), placement.apply(to), faint);
    }
  }

  /** A rectangle between its top left and bottom right corners. */
  record Rectangle(Point from, Point to, Kind kind) implements Shape {
    /** What a rectangle stands for, which decides how it is drawn. */
    public enum Kind {
      ELEMENT,
      EQUIVALENT,
      FRAME,
      BAR
    }

    static Rectangle of(double left, double top, double right, double bottom, Kind kind) {
      return new Rectangle(new Point(left, top), new Point(right, bottom), kind);
    }

    @Override
    public Rectangle placed(Placement placement) {
      return new Rectangle(placement.apply(from), placement.apply(to), kind);
    }
  }

  /** A junction of wires or, if {@code hollow}, an input or output. */
  record Dot(Point centre, double radius, boolean hollow) implements Shape {
    @Override
    public Dot placed(Placement placement) {
      return new Dot(placement.apply(centre), radius * placement.scale(), hollow);
    }
  }

  /** A line of text, which is level however the shapes around it are turned. */
  record Label(String text, Point centre, double size, boolean italic) implements Shape {
    static final double SIZE = 12;
    static final double SMALLEST_SIZE = 9;

    private static final double MM_PER_POINT = 25.4 / 72;
    static final double HEIGHT = SIZE * MM_PER_POINT;

    static Label of(String text, double x, double y) {
      return new Label(text, new Point(x, y), SIZE, false);
    }

    /** Returns the room that a text needs. With no font at hand, it errs on the wide side. */
    static double width(String text) {
      return text.chars().mapToDouble(Label::ems).sum() * HEIGHT;
    }

    private static double ems(int character) {
      if (Character.isDigit(character)) {
        return 0.5;
      }
      if (Character.isLetter(character)) {
        return Character.isUpperCase(character) ? 0.85 : 0.58;
      }
      return " ,.()".indexOf(character) >= 0 ? 0.3 : 0.6;
    }

    @Override
    public Label placed(Placement placement) {
      return new Label(text, placement.apply(centre), size * placement.scale(), italic);
    }
  }
}
