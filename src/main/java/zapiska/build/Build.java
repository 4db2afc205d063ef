package zapiska.build;

import java.io.IOException;
import java.nio.file.Path;

/**
 * A request to build a course.
 *
 * @param only the variants that get notes; the key always covers all
 * @param force whether to write even the files that are up to date
 * @param jobs how many threads work
 */
public record Build(Sources sources, Path out, Selection only, boolean force, int jobs) {
  /**
   * Brings the output folder up to date. Nothing in it changes unless everything can.
   *
   * @throws InputException if the course or a template is faulty
   */
  public Summary run(Progress progress) throws IOException {
    Inputs inputs = Inputs.read(sources);
    only.requireIn(inputs.course());
    try (WorkFolder work = new WorkFolder(out)) {
      OutputFolder folder = new OutputFolder(this, work);
      return folder.commit(new Production(inputs, folder).run(jobs, progress));
    }
  }
}
