package zapiska.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import zapiska.diagnostic.Message;

/**
 * What a build did.
 *
 * @param notes how many were written
 * @param courseFiles the other files that were written
 * @param removed how many files of removed variants are gone
 * @param changes what differs from the last build's input, and which answers moved
 * @param kept where each file that someone had changed was moved
 * @param outdated the files that {@code --only} left out of date
 */
public record Summary(
    int variants,
    int notes,
    List<String> courseFiles,
    int removed,
    List<Message> changes,
    Map<String, String> kept,
    List<String> outdated) {

  /** Returns the lines that tell the user of it. */
  public List<Message> messages(Path folder) {
    List<Message> lines = new ArrayList<>(changes);
    kept.forEach((name, place) -> lines.add(Message.of("summary.kept", name, place)));
    if (!outdated.isEmpty()) {
      lines.add(Message.of("summary.outdated", outdated));
    }
    if (removed > 0) {
      lines.add(Message.of("summary.removed", removed));
    }
    if (notes == 0 && courseFiles.isEmpty()) {
      lines.add(Message.of("summary.same", variants, folder));
    } else {
      Object others = courseFiles.isEmpty() ? "" : Message.of("summary.others", courseFiles);
      lines.add(Message.of("summary", variants, folder, notes, others));
    }
    return lines;
  }
}
