package zapiska.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import zapiska.assignment.Answers;
import zapiska.assignment.Solution;
import zapiska.table.CsvWriter;
import zapiska.table.Sheet;
import zapiska.table.Sheet.Decimal;
import zapiska.table.Sheet.Entry;
import zapiska.table.Sheet.Words;

/** The answer key for programs: one value to a line. */
public final class KeyTable {
  private static final MathContext DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  private KeyTable() {}

  public static void write(List<Answers> answers, OutputStream out) throws IOException {
    List<String> header = List.of("variant", "assignment", "quantity", "value");
    CsvWriter.write(new Sheet("", header, answers.stream().flatMap(KeyTable::rows)), out);
  }

  private static Stream<List<Entry>> rows(Answers answers) {
    return answers.quantities().entrySet().stream()
        .map(
            quantity ->
                List.of(
                    Decimal.whole(answers.variant()),
                    new Words(Solution.ASSIGNMENT),
                    new Words(quantity.getKey()),
                    significant(quantity.getValue())));
  }

  /** Rounds to 15 digits, and keeps more of a probability that would otherwise read as 1. */
  static Decimal significant(BigDecimal probability) {
    BigDecimal rounded = probability.round(DIGITS);
    if (rounded.compareTo(BigDecimal.ONE) == 0) {
      rounded = BigDecimal.ONE.subtract(BigDecimal.ONE.subtract(probability).round(DIGITS));
    }
    BigDecimal plain = rounded.stripTrailingZeros();
    int places = plain.scale() + Math.max(0, DIGITS.getPrecision() - plain.precision());
    return new Decimal(plain.setScale(places), places);
  }
}
