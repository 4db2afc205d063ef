package zapiska.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import zapiska.figure.Shape.Label;
import zapiska.figure.Shape.Line;
import zapiska.figure.Shape.Point;
import zapiska.figure.Shape.Rectangle;

/**
 * A chart of upright bars over a scale that starts at zero.
 *
 * @param barsTitle what the bars are, written under them
 * @param scaleTitle what their height is, written over the scale
 */
public record BarChart(List<Bar> bars, String barsTitle, String scaleTitle) {
  private static final double WIDTH = 160;
  private static final double PLOT_HEIGHT = 48;
  private static final double WIDEST_SLOT = 18;
  private static final double BAR_SHARE = 0.6;
  private static final double TICK = 1.5;
  private static final double LINE = Label.HEIGHT + 2;
  private static final int MOST_STEPS = 6;
  private static final int MOST_PLAIN_PLACES = 5;

  /** A bar, with the label that stands under it. */
  public record Bar(String label, BigDecimal value) {}

  /** Draws the chart; in several rows with one scale, if its labels do not fit one. */
  public Figure figure() {
    List<BigDecimal> ticks = ticks();
    int places = ticks.get(1).scale();
    if (places <= MOST_PLAIN_PLACES) {
      return figure(ticks, 0);
    }
    // Tiny values are drawn in units of a power of ten, which stands beside the scale's title.
    List<Bar> scaled =
        bars.stream().map(bar -> new Bar(bar.label(), bar.value().movePointRight(places))).toList();
    BarChart chart = new BarChart(scaled, barsTitle, scaleTitle);
    return chart.figure(chart.ticks(), places);
  }

  private Figure figure(List<BigDecimal> ticks, int shift) {
    double left =
        ticks.stream().map(BarChart::text).mapToDouble(Label::width).max().orElse(0) + 2 * TICK;
    double slot = bars.stream().map(Bar::label).mapToDouble(Label::width).max().orElse(0) + 2;
    int rows = (int) Math.ceil(bars.size() / Math.max(1, Math.floor((WIDTH - left) / slot)));
    int perRow = (bars.size() + rows - 1) / rows;
    List<Drawing> panels = new ArrayList<>();
    for (int from = 0; from < bars.size(); from += perRow) {
      List<Bar> row = bars.subList(from, Math.min(bars.size(), from + perRow));
      panels.add(
          titled(panel(row, ticks, left, Math.min(WIDEST_SLOT, (WIDTH - left) / perRow)), shift));
    }
    return new Figure(Sheets.of(panels, Drawing.TALLEST), List.of());
  }

  private Drawing panel(List<Bar> row, List<BigDecimal> ticks, double left, double slot) {
    double right = left + Math.max(slot * row.size(), Label.width(barsTitle));
    double base = LINE + Label.HEIGHT / 2 + PLOT_HEIGHT;
    BigDecimal full = ticks.get(ticks.size() - 1);
    Sketch sketch = new Sketch();
    for (BigDecimal tick : ticks) {
      double y = base - height(tick, full);
      sketch.add(new Line(new Point(left, y), new Point(right, y), true));
      sketch.wire(left - TICK, y, left, y);
      sketch.add(Label.of(text(tick), left - 2 * TICK - Label.width(text(tick)) / 2, y));
    }
    for (int i = 0; i < row.size(); i++) {
      double x = left + (right - left) * (i + 0.5) / row.size();
      double half = slot * BAR_SHARE / 2;
      double top = base - height(row.get(i).value(), full);
      sketch.add(Rectangle.of(x - half, top, x + half, base, Rectangle.Kind.BAR));
      sketch.add(Label.of(row.get(i).label(), x, base + LINE - Label.HEIGHT / 2));
    }
    sketch.wire(left, base - PLOT_HEIGHT, left, base);
    sketch.wire(left, base, right, base);
    sketch.add(Label.of(barsTitle, (left + right) / 2, base + 2 * LINE - Label.HEIGHT / 2));
    return new Drawing(right, base + 2 * LINE, sketch.shapes());
  }

  private Drawing titled(Drawing panel, int shift) {
    List<Shape> shapes = new ArrayList<>(panel.shapes());
    double x = Label.width(scaleTitle);
    double y = LINE / 2;
    shapes.add(0, Label.of(scaleTitle, x / 2, y));
    if (shift > 0) {
      String base = "×10";
      String power = "−" + shift;
      double powerWidth = Label.width(power) * Label.SMALLEST_SIZE / Label.SIZE;
      shapes.add(1, Label.of(base, x + TICK + Label.width(base) / 2, y));
      x += TICK + Label.width(base) + powerWidth;
      shapes.add(
          2, new Label(power, new Point(x - powerWidth / 2, y - TICK), Label.SMALLEST_SIZE, false));
    }
    return new Drawing(Math.max(panel.width(), x), panel.height(), shapes);
  }

  private static double height(BigDecimal value, BigDecimal full) {
    return PLOT_HEIGHT * value.divide(full, MathContext.DECIMAL64).doubleValue();
  }

  /** Returns round values from zero up to the tallest bar, at steps of 1, 2 or 5 in some place. */
  private List<BigDecimal> ticks() {
    BigDecimal tallest =
        bars.stream()
            .map(Bar::value)
            .filter(value -> value.signum() > 0)
            .max(Comparator.naturalOrder())
            .orElse(BigDecimal.ONE);
    BigDecimal place = BigDecimal.ONE.scaleByPowerOfTen(tallest.precision() - tallest.scale() - 2);
    BigDecimal step =
        Stream.of(2, 5, 10, 20)
            .map(multiple -> place.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros())
            .filter(each -> each.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(tallest) >= 0)
            .findFirst()
            .orElseThrow();
    return IntStream.rangeClosed(0, tallest.divide(step, 0, RoundingMode.CEILING).intValue())
        .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
        .toList();
  }

  private static String text(BigDecimal tick) {
    return tick.signum() == 0 ? "0" : tick.toPlainString().replace('.', ',');
  }
}
