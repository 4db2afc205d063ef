package zapiska.build;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import zapiska.build.BuildState.Made;

/**
 * The output folder during one build. It asks only for files whose inputs or bytes have changed,
 * stages them, and changes nothing that a teacher sees until {@link #commit}.
 */
final class OutputFolder implements Production.Destination {
  private static final String KEPT = "kept";

  private final Build build;
  private final WorkFolder work;
  private final BuildState last;
  private final Set<String> belonging = ConcurrentHashMap.newKeySet();
  private final Map<String, Made> made = new ConcurrentHashMap<>();
  private final Map<String, Path> staged = new ConcurrentSkipListMap<>();
  private final Set<String> outdated = new ConcurrentSkipListSet<>();

  OutputFolder(Build build, WorkFolder work) throws IOException {
    this.build = build;
    this.work = work;
    this.last = work.state();
  }

  @Override
  public boolean needs(String name, String fingerprint) throws IOException {
    belonging.add(name);
    Made record = last.files().get(name);
    boolean sameInputs = record != null && record.fingerprint().equals(fingerprint);
    if (isLeftOut(name)) {
      if (!sameInputs && exists(name)) {
        outdated.add(name);
      }
      return false;
    }
    return build.force() || !sameInputs || !isOurs(name, hash(name));
  }

  @Override
  public void accept(String name, String fingerprint, byte[] bytes) throws IOException {
    String hash = Hashes.of(bytes);
    made.put(name, new Made(fingerprint, List.of(hash)));
    if (build.force() || !hash.equals(hash(name))) {
      staged.put(name, work.stage(bytes));
    }
  }

  /**
   * Puts the staged files in place. All old files leave before any new one comes, so that even a
   * kill never leaves a new note beside an old key.
   */
  Summary commit(Facts facts) throws IOException {
    Set<String> stale = staleFiles();
    Moves moves = new Moves();
    Map<String, String> kept = new TreeMap<>();
    Map<String, Made> during = new HashMap<>(last.files());
    for (String name : Stream.concat(staged.keySet().stream(), stale.stream()).toList()) {
      List<String> ours =
          new ArrayList<>(made.containsKey(name) ? made.get(name).hashes() : List.of());
      if (exists(name)) {
        String hash = hash(name);
        if (isOurs(name, hash) || ours.contains(hash)) {
          ours.add(hash);
          moves.add(path(name), work.scratch(), path(name));
        } else {
          kept.put(name, freeName(KEPT + "/" + name));
          moves.add(path(name), path(kept.get(name)), path(name));
        }
      }
      during.put(name, new Made("", ours));
    }
    staged.forEach((name, file) -> moves.add(file, path(name), path(name)));
    // Saved first, so that after a kill the next build knows both old and new files for its own.
    work.save(new BuildState(during, last.facts()));
    moves.run();

    Map<String, Made> after = new HashMap<>(last.files());
    after.keySet().removeIf(name -> !exists(name));
    after.putAll(made);
    work.save(new BuildState(after, facts));
    int notes =
        (int)
            staged.keySet().stream().filter(name -> FileNames.variantOf(name).isPresent()).count();
    return new Summary(
        facts.variants().size(),
        notes,
        staged.keySet().stream().filter(name -> FileNames.variantOf(name).isEmpty()).toList(),
        stale.size(),
        new Changes(last.facts(), facts).messages(),
        kept,
        List.copyOf(outdated));
  }

  /**
   * Returns the notes of variants that the course no longer has. With no record of the last build,
   * any file with a note's name may be one.
   */
  private Set<String> staleFiles() throws IOException {
    Set<String> stale = new TreeSet<>();
    if (Files.isDirectory(path(FileNames.NOTES))) {
      try (Stream<Path> files = Files.list(path(FileNames.NOTES))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = FileNames.NOTES + "/" + file.getFileName();
          boolean recorded = last.files().isEmpty() || last.files().containsKey(name);
          if (recorded && !belonging.contains(name) && FileNames.variantOf(name).isPresent()) {
            (isLeftOut(name) ? outdated : stale).add(name);
          }
        }
      }
    }
    return stale;
  }

  private boolean isLeftOut(String name) {
    return FileNames.variantOf(name).filter(variant -> !build.only().contains(variant)).isPresent();
  }

  private boolean isOurs(String name, String hash) {
    Made record = last.files().get(name);
    return record != null && record.hashes().contains(hash);
  }

  /** Returns the hash of a file in the folder; empty if there is none. */
  private String hash(String name) throws IOException {
    if (Files.isDirectory(path(name))) {
      throw new FileSystemException(path(name).toString(), null, "Is a directory");
    }
    return Files.isRegularFile(path(name)) ? Hashes.of(path(name)) : "";
  }

  private String freeName(String name) {
    int dot = name.lastIndexOf('.');
    String free = name;
    for (int copy = 2; exists(free); copy++) {
      free = name.substring(0, dot) + "-" + copy + name.substring(dot);
    }
    return free;
  }

  private boolean exists(String name) {
    return Files.exists(path(name), LinkOption.NOFOLLOW_LINKS);
  }

  private Path path(String name) {
    return build.out().resolve(name);
  }
}
