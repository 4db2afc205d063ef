package zapiska.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;

/** What must hold on every page of every document. */
public final class PageRules {
  private static final int DPI = 50;

  private PageRules() {}

  /**
   * Checks that all text lies within the margins, and that no character is printed over another.
   */
  public static void assertTextInPlace(Pdf pdf) {
    for (Pdf.Page page : pdf.pages()) {
      assertThat(page.body()).isNotEmpty();
      assertThat(page.footer().text()).matches("\\d*");
      assertThat(page.body())
          .allMatch(
              glyph -> glyph.x() > 30 * Pdf.MM - 0.1 && glyph.right() < 200 * Pdf.MM + 0.2,
              "within the sides")
          .allMatch(glyph -> glyph.y() - 0.65 * glyph.size() > 15 * Pdf.MM, "under the top margin")
          .extracting(glyph -> Math.round(glyph.x() * 2) + " " + Math.round(glyph.y()))
          .doesNotHaveDuplicates();
    }
  }

  /** Checks on pictures of the pages that nothing but the page number enters a margin. */
  public static void assertMarginsBlank(Pdf pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.file().toFile())) {
      PDFRenderer renderer = new PDFRenderer(document);
      for (int page = 0; page < document.getNumberOfPages(); page++) {
        assertThat(strayInk(renderer.renderImageWithDPI(page, DPI, ImageType.GRAY)))
            .as("page %d", page + 1)
            .isEmpty();
      }
    }
  }

  private static List<String> strayInk(BufferedImage image) {
    List<String> stray = new ArrayList<>();
    double pixel = 25.4 / DPI;
    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        double x = (column + 0.5) * pixel;
        double y = (row + 0.5) * pixel;
        boolean inText = Math.abs(x - 115) < 85 + 2 * pixel && Math.abs(y - 146) < 131 + 2 * pixel;
        boolean inNumber = x > 188 && x < 201 && y > 280 && y < 288;
        if (!inText && !inNumber && image.getRaster().getSample(column, row, 0) < 200) {
          stray.add(x + " " + y);
        }
      }
    }
    return stray;
  }
}
