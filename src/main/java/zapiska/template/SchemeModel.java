package zapiska.template;

import freemarker.template.ObjectWrapper;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import zapiska.scheme.Notation;
import zapiska.scheme.Scheme;
import zapiska.scheme.Scheme.Bridge;
import zapiska.scheme.Scheme.Element;
import zapiska.scheme.Scheme.Equivalent;
import zapiska.scheme.Scheme.Group;
import zapiska.scheme.Scheme.Network;
import zapiska.scheme.Scheme.Parallel;
import zapiska.scheme.Scheme.Series;
import zapiska.scheme.Scheme.Unit;
import zapiska.scheme.Scheme.Vote;

/** A scheme in a template. */
record SchemeModel(Scheme scheme, ObjectWrapper wrapper) implements TemplateHashModel {
  private static final Map<Class<?>, String> KINDS =
      Map.of(
          Element.class, "element",
          Equivalent.class, "equivalent",
          Series.class, "series",
          Parallel.class, "parallel",
          Vote.class, "vote",
          Bridge.class, "bridge",
          Network.class, "network");

  @Override
  public @Nullable TemplateModel get(String name) throws TemplateModelException {
    return wrapper.wrap(
        switch (name) {
          case "kind" -> KINDS.get(scheme.getClass());
          case "notation" -> Notation.print(scheme);
          case "units" -> scheme.units();
          case "label" -> scheme instanceof Unit unit ? unit.label() : null;
          case "members" -> scheme instanceof Group group ? group.members() : null;
          case "required" -> scheme instanceof Vote vote ? vote.required() : null;
          default -> null;
        });
  }

  @Override
  public boolean isEmpty() {
    return false;
  }
}
