package zapiska.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import zapiska.diagnostic.Message;
import zapiska.diagnostic.TextException;

/** The four faces of Liberation Serif, which has the metrics of Times New Roman. */
enum Typeface {
  REGULAR("Regular"),
  BOLD("Bold"),
  ITALIC("Italic"),
  BOLD_ITALIC("BoldItalic");

  private static final String FOLDER = "/com/mpobjects/jasperreports/fonts/liberation/";
  private static final Map<Typeface, BaseFont> FONTS = new ConcurrentHashMap<>();

  private final String file;

  Typeface(String face) {
    file = "LiberationSerif-" + face + ".ttf";
  }

  static Typeface of(boolean bold, boolean italic) {
    return bold ? (italic ? BOLD_ITALIC : BOLD) : (italic ? ITALIC : REGULAR);
  }

  BaseFont font() {
    BaseFont font = FONTS.get(this);
    return font != null ? font : FONTS.computeIfAbsent(this, Typeface::load);
  }

  /**
   * Measures text by its ink.
   *
   * @throws TextException if a character has no glyph, which OpenPDF would drop in silence
   */
  Box box(String text, double size) {
    BaseFont font = font();
    int width = 0;
    int top = 0;
    int bottom = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int character = text.codePointAt(i);
      if (Character.isISOControl(character) || !font.charExists(character)) {
        String glyph = Character.toString(character);
        String code = "U+%04X".formatted(character);
        throw new TextException(glyph, "pdf.glyph", Message.excerpt(glyph), code);
      }
      width += font.getWidth(character);
      int[] ink = font.getCharBBox(character);
      if (ink != null) {
        bottom = Math.min(bottom, ink[1]);
        top = Math.max(top, ink[3]);
      }
    }
    double advance = width * size / 1000;
    return new Box(
        advance,
        top * size / 1000,
        -bottom * size / 1000,
        (canvas, x, y) -> canvas.text(this, size, text, x, y, advance));
  }

  private BaseFont load() {
    try (InputStream stream = requireNonNull(Typeface.class.getResourceAsStream(FOLDER + file))) {
      BaseFont font =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, stream.readAllBytes(), null);
      font.setSecureRandom(new FixedPrefix());
      return font;
    } catch (IOException e) {
      throw new IllegalStateException("The font is missing from the program: " + file, e);
    }
  }

  /** OpenPDF names a font subset by chance, which would make equal documents differ. */
  private static final class FixedPrefix extends SecureRandom {
    private static final long serialVersionUID = 1;

    @Override
    public void nextBytes(byte[] bytes) {
      Arrays.fill(bytes, (byte) 0);
    }
  }
}
