package zapiska.build;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the output's files, relative to its folder. */
final class FileNames {
  static final String NOTES = "notes";
  static final String KEY_PDF = "answer-key.pdf";
  static final String KEY_WORKBOOK = "answer-key.xlsx";
  static final String KEY_TABLE = "answer-key.csv";
  static final String SCHEMES = "schemes.pdf";

  private static final Pattern NOTE =
      Pattern.compile(NOTES + "/variant-(0[1-9]|[1-9][0-9]{1,8})\\.pdf");

  private FileNames() {}

  static String note(int variant) {
    return String.format(Locale.ROOT, "%s/variant-%02d.pdf", NOTES, variant);
  }

  /** Returns the variant whose file has this name, if it is such a name. */
  static Optional<Integer> variantOf(String name) {
    Matcher note = NOTE.matcher(name);
    return note.matches() ? Optional.of(Integer.valueOf(note.group(1))) : Optional.empty();
  }
}
