package zapiska.pdf;

import static java.util.Objects.requireNonNull;
import static zapiska.document.PageFormat.TEXT_HEIGHT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import zapiska.diagnostic.TextException;
import zapiska.pdf.Passage.Kind;

/** Deals passages onto pages. */
final class Paginator {
  /** The most that is left empty on a page to keep a figure just where the text has it. */
  private static final double TOLERABLE_GAP = TEXT_HEIGHT / 12;

  private static final double TOLERABLE_GAP_BEFORE_HEADING = TEXT_HEIGHT / 3;
  private static final double SLACK = 1e-6;
  private static final int MOST_WAITING = 2;

  /** A page: its ink, painted from the top left corner of the text. */
  record Page(List<Ink> inks, boolean numbered) {}

  /** A slice in the flow of the whole document. */
  private record Entry(Passage passage, int index) {
    Slice slice() {
      return passage.slices().get(index);
    }

    boolean starts(Kind kind) {
      return index == 0 && passage.kind() == kind;
    }
  }

  private final List<Page> pages = new ArrayList<>();
  private final int[] firstPages;
  private final Map<Passage, Integer> positions = new IdentityHashMap<>();
  private final Deque<List<Entry>> waiting = new ArrayDeque<>();
  private List<Ink> inks = new ArrayList<>();
  private double used;
  private double lastMargin;

  Paginator(List<Passage> passages) {
    firstPages = new int[passages.size()];
    List<Entry> run = new ArrayList<>();
    for (Passage passage : passages) {
      positions.put(passage, positions.size());
      if (passage.kind() == Kind.SECTION || passage.kind() == Kind.TITLE_PAGE) {
        deal(run);
        finishPages();
      }
      for (int i = 0; i < passage.slices().size(); i++) {
        run.add(new Entry(passage, i));
        if (!passage.slices().get(i).keepWithNext()) {
          deal(run);
        }
      }
      if (passage.kind() == Kind.TITLE_PAGE) {
        endPage(false);
      }
    }
    deal(run);
    finishPages();
  }

  List<Page> pages() {
    return pages;
  }

  /** Returns the index of the page on which a passage starts. */
  int pageOf(int passage) {
    return firstPages[passage];
  }

  /** Places slices that belong on one page, and empties the list. */
  private void deal(List<Entry> run) {
    if (run.isEmpty()) {
      return;
    }
    Entry first = run.get(0);
    if (first.starts(Kind.FLOAT) && mayWait(run)) {
      waiting.add(List.copyOf(run));
    } else {
      while (!waiting.isEmpty() && mustFollowFloats(run)) {
        turnPage();
      }
      while (used > 0 && !fits(run) && (height(run, 0, 0) <= TEXT_HEIGHT || !waiting.isEmpty())) {
        turnPage();
      }
      run.forEach(this::place);
    }
    run.clear();
  }

  private boolean mayWait(List<Entry> run) {
    return (!waiting.isEmpty() || !fits(run))
        && waiting.size() < MOST_WAITING
        && TEXT_HEIGHT - used > TOLERABLE_GAP;
  }

  /** Tells whether a run may not overtake the figures and tables that wait. */
  private boolean mustFollowFloats(List<Entry> run) {
    double room = TEXT_HEIGHT - used;
    return run.stream()
        .anyMatch(
            entry ->
                entry.starts(Kind.FLOAT)
                    || (entry.starts(Kind.SUBSECTION) && room < TOLERABLE_GAP_BEFORE_HEADING)
                    || !entry.passage().runningHead().isEmpty());
  }

  private boolean fits(List<Entry> run) {
    return height(run, used, lastMargin) <= TEXT_HEIGHT + SLACK;
  }

  /** Returns the level that a run would reach if it began at {@code top}. */
  private static double height(List<Entry> run, double top, double marginAbove) {
    double y = top;
    double margin = marginAbove;
    for (Entry entry : run) {
      y += gap(entry, y, margin) + entry.slice().height();
      margin = entry.passage().margin();
    }
    return y;
  }

  private static double gap(Entry entry, double y, double marginAbove) {
    return y == 0 || entry.index() > 0 ? 0 : Math.max(marginAbove, entry.passage().margin());
  }

  private void place(Entry entry) {
    if (!fits(List.of(entry))) {
      endPage(entry.passage().kind() != Kind.TITLE_PAGE);
    }
    if (used == 0 && entry.index() > 0) {
      entry.passage().runningHead().forEach(this::put);
    }
    if (entry.index() == 0) {
      firstPages[requireNonNull(positions.get(entry.passage()))] = pages.size();
    }
    used += gap(entry, used, lastMargin);
    put(entry.slice());
    lastMargin = entry.passage().margin();
  }

  private void put(Slice slice) {
    if (used + slice.height() > TEXT_HEIGHT + SLACK) {
      throw new TextException("", "pdf.tall");
    }
    inks.add(slice.ink().shifted(0, used));
    used += slice.height();
  }

  /** Starts a page with the figures and tables that waited for it. */
  private void turnPage() {
    endPage(true);
    while (!waiting.isEmpty() && (used == 0 || fits(waiting.element()))) {
      waiting.remove().forEach(this::place);
    }
  }

  private void finishPages() {
    while (!waiting.isEmpty()) {
      turnPage();
    }
    endPage(true);
  }

  private void endPage(boolean numbered) {
    if (!inks.isEmpty()) {
      pages.add(new Page(inks, numbered));
      inks = new ArrayList<>();
    }
    used = 0;
  }
}
