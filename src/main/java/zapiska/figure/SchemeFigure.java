package zapiska.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import zapiska.scheme.Scheme;
import zapiska.scheme.Scheme.Equivalent;
import zapiska.scheme.Scheme.Group;
import zapiska.scheme.Scheme.Unit;

/** Draws schemes of any size: a piece too big for the page becomes a box, and is drawn apart. */
public final class SchemeFigure {
  private final SchemeWords words;
  private final PanelLayout panels;
  private final List<Scheme> fragments = new ArrayList<>();

  private SchemeFigure(SchemeWords words) {
    this.words = words;
    this.panels = new PanelLayout(words);
  }

  /**
   * Draws schemes side by side.
   *
   * @param captions what stands under each scheme; an empty list for nothing
   */
  public static Figure of(List<Scheme> schemes, List<String> captions, SchemeWords words) {
    return new SchemeFigure(words).draw(schemes, captions);
  }

  private Figure draw(List<Scheme> schemes, List<String> captions) {
    List<Drawing> drawn = new ArrayList<>();
    for (int i = 0; i < schemes.size(); i++) {
      Drawing panel = panels.of(fitted(schemes.get(i)));
      drawn.add(i < captions.size() ? Sheets.captioned(panel, captions.get(i)) : panel);
    }
    List<String> labels = new ArrayList<>();
    for (int number = 1; number <= fragments.size(); number++) {
      String caption = SchemeWords.numbered(words.fragmentCaption(), number);
      drawn.add(Sheets.captioned(panels.of(fragments.get(number - 1)), caption));
      labels.add(SchemeWords.numbered(words.fragment(), number));
    }
    return new Figure(Sheets.of(drawn), labels);
  }

  private Scheme fitted(Scheme scheme) {
    if (!(scheme instanceof Group group) || fits(panels.of(scheme))) {
      return scheme;
    }
    List<Scheme> members = new ArrayList<>();
    group.members().forEach(member -> members.add(fitted(member)));
    return fittedGroup(group.with(members));
  }

  /** Makes a group fit whose members each do. */
  private Scheme fittedGroup(Group group) {
    Drawing panel = panels.of(group);
    if (fits(panel)) {
      return group;
    }
    List<Scheme> members = new ArrayList<>(group.members());
    boolean tooWide = panel.width() > Sheets.WIDEST_PANEL;
    if (!tooWide && group.simple() && members.size() > 2) {
      int half = members.size() / 2;
      Scheme first = apart(group, members.subList(0, half));
      return group.with(List.of(first, apart(group, members.subList(half, members.size()))));
    }
    Optional<Scheme> largest =
        members.stream()
            .filter(Group.class::isInstance)
            .max(Comparator.comparingDouble(member -> size(member, tooWide)));
    if (largest.isEmpty()) {
      return group;
    }
    members.set(members.indexOf(largest.get()), fragment(largest.get()));
    return fittedGroup(group.with(members));
  }

  private double size(Scheme scheme, boolean width) {
    Part part = new PartLayout(words, false).of(scheme);
    return (width ? part.width() : part.height()) + (part.width() + part.height()) / 10;
  }

  private Scheme apart(Group group, List<Scheme> members) {
    Scheme piece = members.size() == 1 ? members.get(0) : fittedGroup(group.with(members));
    return piece instanceof Unit ? piece : fragment(piece);
  }

  private Scheme fragment(Scheme piece) {
    fragments.add(piece);
    return new Equivalent(SchemeWords.numbered(words.fragment(), fragments.size()));
  }

  private static boolean fits(Drawing panel) {
    return panel.width() <= Sheets.WIDEST_PANEL && panel.height() <= Sheets.TALLEST_PANEL;
  }
}
