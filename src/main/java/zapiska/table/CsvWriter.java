package zapiska.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import zapiska.table.Sheet.Decimal;
import zapiska.table.Sheet.Entry;
import zapiska.table.Sheet.Words;

/** Writes a table for programs: UTF-8, commas, a decimal point. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final int MOST_PLAIN_PLACES = 60;

  private CsvWriter() {}

  public static void write(Sheet sheet, OutputStream out) throws IOException {
    CSVPrinter printer =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), FORMAT);
    printer.printRecord(sheet.header());
    for (Iterator<List<Entry>> rows = sheet.rows().iterator(); rows.hasNext(); ) {
      printer.printRecord(rows.next().stream().map(CsvWriter::text).toList());
    }
    printer.flush();
  }

  private static String text(Entry entry) {
    if (entry instanceof Decimal decimal) {
      BigDecimal value = decimal.value();
      return value.scale() > MOST_PLAIN_PLACES ? value.toString() : value.toPlainString();
    }
    // A spreadsheet that opens the file would run such text as a formula.
    String text = ((Words) entry).text();
    return text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
  }
}
