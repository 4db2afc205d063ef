package zapiska.pdf;

import static zapiska.document.PageFormat.MM;

import java.util.List;
import zapiska.figure.Drawing;
import zapiska.figure.Shape;
import zapiska.figure.Shape.Dot;
import zapiska.figure.Shape.Label;
import zapiska.figure.Shape.Line;
import zapiska.figure.Shape.Point;
import zapiska.figure.Shape.Rectangle;

/** Paints a drawing as vectors, from its top left corner. */
record DrawingInk(Drawing drawing) implements Ink {
  private static final Pen WIRE = Pen.solid(0.7);
  private static final Pen OUTLINE = Pen.solid(0.9);
  private static final Pen FRAME = new Pen(0.6, 0, true);
  private static final Pen GRID = new Pen(0.3, 0.6, false);
  private static final double BAR_GRAY = 0.7;
  private static final double DOUBLE_OUTLINE_GAP = 1.7;

  /** How far the middle of a digit lies above its baseline, in ems. */
  private static final double DIGIT_MIDDLE = 0.33;

  @Override
  public void paint(Canvas canvas, double x, double y) {
    List<Shape> shapes = drawing.shapes();
    // Dots hide the ends of wires, and labels make one run of text, so those two come last.
    for (Shape shape : shapes) {
      if (shape instanceof Line line) {
        canvas.line(
            line.faint() ? GRID : WIRE,
            x + line.from().x() * MM,
            y + line.from().y() * MM,
            x + line.to().x() * MM,
            y + line.to().y() * MM);
      } else if (shape instanceof Rectangle rectangle) {
        paint(canvas, rectangle, x + rectangle.from().x() * MM, y + rectangle.from().y() * MM);
      }
    }
    for (Shape shape : shapes) {
      if (shape instanceof Dot dot) {
        Point centre = dot.centre();
        canvas.circle(
            WIRE,
            dot.hollow() ? 1 : 0,
            x + centre.x() * MM,
            y + centre.y() * MM,
            dot.radius() * MM);
      }
    }
    for (Shape shape : shapes) {
      if (shape instanceof Label label) {
        Box text = Typeface.of(false, label.italic()).box(label.text(), label.size());
        double baseline = y + label.centre().y() * MM + DIGIT_MIDDLE * label.size();
        text.ink().paint(canvas, x + label.centre().x() * MM - text.width() / 2, baseline);
      }
    }
  }

  private static void paint(Canvas canvas, Rectangle rectangle, double left, double top) {
    double width = (rectangle.to().x() - rectangle.from().x()) * MM;
    double height = (rectangle.to().y() - rectangle.from().y()) * MM;
    switch (rectangle.kind()) {
      case ELEMENT -> canvas.rectangle(OUTLINE, left, top, width, height);
      case FRAME -> canvas.rectangle(FRAME, left, top, width, height);
      case EQUIVALENT -> {
        double gap = DOUBLE_OUTLINE_GAP;
        canvas.rectangle(OUTLINE, left, top, width, height);
        canvas.rectangle(Pen.RULE, left + gap, top + gap, width - 2 * gap, height - 2 * gap);
      }
      case BAR -> {
        canvas.shade(BAR_GRAY, left, top, width, height);
        canvas.rectangle(Pen.RULE, left, top, width, height);
      }
    }
  }
}
