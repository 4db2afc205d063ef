package zapiska.template;

import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import org.jspecify.annotations.Nullable;

/** A formula in a template: it prints as TeX, and may have named parts. */
final class FormulaModel extends MarkdownFormat.Markup implements TemplateHashModel {
  private final TemplateHashModel parts;
  private final Object formula;

  FormulaModel(String tex, TemplateHashModel parts, Object formula) {
    super(null, tex);
    this.parts = parts;
    this.formula = formula;
  }

  Object formula() {
    return formula;
  }

  @Override
  public @Nullable TemplateModel get(String name) throws TemplateModelException {
    return parts.get(name);
  }

  @Override
  public boolean isEmpty() {
    return false;
  }
}
