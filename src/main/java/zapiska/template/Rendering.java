package zapiska.template;

import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.TemplateDirectiveModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateMethodModelEx;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The run of the templates that write one document. */
final class Rendering {
  private static final List<String> MACROS = List.of("common.ftl", "assignment.ftl");

  private final Configuration configuration;
  private final Map<String, Object> shared;

  /** Ends an assignment's template early, once its statement is all that was wanted. */
  private static final class Finished extends RuntimeException {
    private static final long serialVersionUID = 1;

    Finished() {
      super(null, null, false, false);
    }
  }

  /** Takes the variables and functions that every template of the document sees. */
  Rendering(Configuration configuration, Map<String, ?> shared) {
    this.configuration = configuration;
    this.shared = new HashMap<>(shared);
  }

  static String fileOf(String assignment) {
    return "assignments/" + assignment + ".ftl";
  }

  /** Returns an insert as a directive of whichever document's template calls it. */
  static TemplateDirectiveModel directive(Insert insert) {
    return (caller, parameters, loop, body) ->
        ((Rendering) caller.getCustomState(Rendering.class)).run(insert, caller.getOut());
  }

  void run(String template, Map<String, ?> variables, Writer out)
      throws TemplateException, IOException {
    environment(template, variables, out).process();
  }

  void run(Insert insert, Writer out) throws TemplateException, IOException {
    Map<String, Object> variables = new HashMap<>(insert.variables());
    variables.put("assignment", insert.assignment());
    TemplateMethodModelEx finish =
        arguments -> {
          throw new Finished();
        };
    variables.put("finish", finish);
    Environment environment = environment(fileOf(insert.assignment()), variables, out);
    environment.setAutoIncludes(MACROS);
    try {
      environment.process();
    } catch (Finished e) {
      out.write("\n\n");
    }
  }

  private Environment environment(String template, Map<String, ?> variables, Writer out)
      throws TemplateException, IOException {
    Map<String, Object> model = new HashMap<>(shared);
    model.putAll(variables);
    Environment environment =
        configuration.getTemplate(template).createProcessingEnvironment(model, out);
    environment.setCustomState(Rendering.class, this);
    return environment;
  }
}
