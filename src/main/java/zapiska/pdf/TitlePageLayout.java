package zapiska.pdf;

import static zapiska.document.PageFormat.TEXT_HEIGHT;
import static zapiska.document.PageFormat.TEXT_SIZE;

import java.util.ArrayList;
import java.util.List;
import zapiska.document.Content;
import zapiska.document.Content.Alignment;
import zapiska.document.Content.Form;
import zapiska.document.Content.Gap;
import zapiska.document.Content.Paragraph;
import zapiska.document.Content.TitlePage;
import zapiska.document.Measures;
import zapiska.document.PageFormat;

/** Fills one page: gaps share the room that is left, and the type shrinks if none is. */
final class TitlePageLayout {
  private static final double SMALLEST_SIZE = 9;

  private TitlePageLayout() {}

  static Passage of(TitlePage page) {
    Measures.Fit fit = fit(page);
    return Passage.of(Passage.Kind.TITLE_PAGE, slices(page, fit.size(), fit.gap()), 0);
  }

  static Measures.Fit fit(TitlePage page) {
    long gaps = page.contents().stream().filter(Gap.class::isInstance).count();
    double size = TEXT_SIZE;
    while (size > SMALLEST_SIZE && Slice.height(slices(page, size, size)) > TEXT_HEIGHT) {
      size--;
    }
    double spare = TEXT_HEIGHT - Slice.height(slices(page, size, 0));
    return new Measures.Fit(size, Math.max(0, spare / Math.max(1, gaps)));
  }

  private static List<Slice> slices(TitlePage page, double size, double gap) {
    List<Slice> slices = new ArrayList<>();
    for (Content content : page.contents()) {
      if (content instanceof Gap) {
        slices.add(Slice.space(gap));
      } else if (content instanceof Form form) {
        slices.add(new FormLayout(size).of(form));
      } else if (content instanceof Paragraph paragraph) {
        TextStyle style =
            ContentLayout.style(
                paragraph.style(), TextStyle.compact(size, Alignment.JUSTIFIED).withHyphens());
        slices.add(Slice.space(size / 4));
        LineBreaker.lines(paragraph.text(), style, PageFormat.TEXT_WIDTH)
            .forEach(line -> slices.add(Slice.of(line)));
      } else {
        Passage passage = ContentLayout.of(content);
        slices.add(Slice.space(passage.margin()));
        slices.addAll(passage.slices());
      }
    }
    return slices.stream().map(slice -> slice.keeping(false)).toList();
  }
}
