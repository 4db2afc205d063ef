package zapiska.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a Russian word may be broken, by the rules of syllables and the commonest prefixes. */
final class Hyphenation {
  private static final String VOWELS = "аеёиоуыэюя";
  private static final String NEVER_FIRST = "йъь";

  /** Beginnings that are broken off whole: без-отказный, not бе-зотказный. */
  private static final Pattern PREFIX =
      Pattern.compile(
          "(?:не)?(?:безот|без|бес|пред(?![еёи])|под(?![аео])|раз(?![аеоуы])|рас(?!т)|вос(?!т)"
              + "|воз|из(?![аео])|ис(?!т[ио])|от(?![аеи])|об(?![аеилоры])|вы(?!с[шо])|пре(?=о))");

  private Hyphenation() {}

  /** Returns the positions before which a word may break, ascending. */
  static List<Integer> breaks(String word) {
    String letters = word.toLowerCase(Locale.ROOT);
    boolean abbreviation = !word.regionMatches(1, letters, 1, word.length() - 1);
    if (word.length() < 4 || abbreviation) {
      return List.of();
    }
    Matcher prefix = PREFIX.matcher(letters);
    int seam = prefix.lookingAt() ? prefix.end() : -1;
    List<Integer> breaks = new ArrayList<>();
    int previous = -1;
    for (int i = 0; i < letters.length(); i++) {
      if (VOWELS.indexOf(letters.charAt(i)) >= 0) {
        if (previous >= 0) {
          int place = place(letters, previous, i, seam);
          if (place >= 2 && place <= letters.length() - 2) {
            breaks.add(place);
          }
        }
        previous = i;
      }
    }
    return breaks;
  }

  /** Chooses the break between the vowels at {@code left} and {@code right}. */
  private static int place(String letters, int left, int right, int seam) {
    for (int i = right - 1; i > left; i--) {
      if (NEVER_FIRST.indexOf(letters.charAt(i)) >= 0) {
        return i + 1;
      }
    }
    if (letters.startsWith("безот") && left == 1) {
      return 3;
    }
    if (left < seam && seam <= right && letters.charAt(seam) != 'ы') {
      return seam;
    }
    return left + (startsSyllable(letters.substring(left + 1, right)) ? 1 : 2);
  }

  /** Tells whether consonants stay together: со-стояние, ква-драт, but эле-мен-ты. */
  private static boolean startsSyllable(String consonants) {
    if (consonants.length() < 2) {
      return true;
    }
    char first = consonants.charAt(0);
    char second = consonants.charAt(1);
    return (first == 'с'
            && "квлпстхч".indexOf(second) >= 0
            && second != 'с'
            && !consonants.endsWith("н"))
        || (consonants.length() == 2 && "бвгдкпт".indexOf(first) >= 0 && second == 'р');
  }
}
