package zapiska.template;

import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import zapiska.figure.BarChart;
import zapiska.figure.Drawing;
import zapiska.figure.Figure;
import zapiska.figure.SchemeFigure;
import zapiska.figure.SchemeWords;
import zapiska.formula.Expr;
import zapiska.scheme.Scheme;

/**
 * The functions by which one run of a template draws. Each returns {@code sheets}, addresses to put
 * in Markdown images, and {@code fragments}, the labels of pieces that are drawn apart.
 */
final class Drawings {
  private final SchemeWords words;
  private final Map<String, Drawing> drawn = new HashMap<>();

  Drawings(SchemeWords words) {
    this.words = words;
  }

  Map<String, Drawing> drawn() {
    return drawn;
  }

  Map<String, TemplateMethodModelEx> functions() {
    return Map.of("drawSchemes", this::schemes, "drawBars", this::bars);
  }

  private Object schemes(List<?> arguments) throws TemplateModelException {
    String usage =
        "drawSchemes(schemes, captions, share) takes a list of schemes, a list of texts and, if wanted, a number";
    require(arguments.size() == 2 || arguments.size() == 3, usage);
    List<Scheme> schemes =
        list(arguments.get(0), SchemeModel.class, usage).stream().map(SchemeModel::scheme).toList();
    require(!schemes.isEmpty(), usage);
    double share =
        arguments.size() == 2
            ? 1
            : cast(arguments.get(2), TemplateNumberModel.class, usage).getAsNumber().doubleValue();
    return register(SchemeFigure.of(schemes, texts(arguments.get(1), usage), words, share));
  }

  private Object bars(List<?> arguments) throws TemplateModelException {
    String usage =
        "drawBars(labels, values, barsTitle, scaleTitle) takes two lists of one length and two texts";
    require(arguments.size() == 4, usage);
    List<String> labels = texts(arguments.get(0), usage);
    List<FormulaModel> values = list(arguments.get(1), FormulaModel.class, usage);
    require(!labels.isEmpty() && labels.size() == values.size(), usage);
    List<BarChart.Bar> bars = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      bars.add(
          new BarChart.Bar(
              labels.get(i), cast(values.get(i).formula(), Expr.Quantity.class, usage).evaluate()));
    }
    return register(
        new BarChart(bars, text(arguments.get(2), usage), text(arguments.get(3), usage)).figure());
  }

  private Map<String, Object> register(Figure figure) {
    List<String> addresses = new ArrayList<>();
    for (Drawing sheet : figure.sheets()) {
      String address = "drawing" + drawn.size();
      drawn.put(address, sheet);
      addresses.add(address);
    }
    return Map.of("sheets", addresses, "fragments", figure.fragments());
  }

  private static List<String> texts(Object argument, String usage) throws TemplateModelException {
    List<String> texts = new ArrayList<>();
    for (TemplateModel item : list(argument, TemplateModel.class, usage)) {
      texts.add(text(item, usage));
    }
    return texts;
  }

  private static String text(Object argument, String usage) throws TemplateModelException {
    return cast(argument, TemplateScalarModel.class, usage).getAsString();
  }

  private static <T> List<T> list(Object argument, Class<T> type, String usage)
      throws TemplateModelException {
    TemplateSequenceModel sequence = cast(argument, TemplateSequenceModel.class, usage);
    List<T> items = new ArrayList<>();
    for (int i = 0; i < sequence.size(); i++) {
      items.add(cast(sequence.get(i), type, usage));
    }
    return items;
  }

  private static <T> T cast(Object argument, Class<T> type, String usage)
      throws TemplateModelException {
    require(type.isInstance(argument), usage);
    return type.cast(argument);
  }

  private static void require(boolean condition, String usage) throws TemplateModelException {
    if (!condition) {
      throw new TemplateModelException(usage);
    }
  }
}
