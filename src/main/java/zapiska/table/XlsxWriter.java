package zapiska.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLProperties.CoreProperties;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import zapiska.table.Sheet.Decimal;
import zapiska.table.Sheet.Entry;
import zapiska.table.Sheet.Words;

/**
 * Writes tables for people: a frozen header, filters and fitted columns. Equal tables, equal bytes.
 */
public final class XlsxWriter {
  private static final int WIDEST_COLUMN = 100;
  private static final int ROOM_FOR_FILTER = 4;
  private static final int MOST_PLACES = 30;
  private static final int LONGEST_TEXT = 32_767;
  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final SXSSFWorkbook workbook;
  private final CellStyle heading;
  private final CellStyle words;
  private final Map<Integer, CellStyle> decimals = new HashMap<>();

  private XlsxWriter(SXSSFWorkbook workbook) {
    this.workbook = workbook;
    Font bold = workbook.createFont();
    bold.setBold(true);
    heading = workbook.createCellStyle();
    heading.setFont(bold);
    heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
    heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    heading.setBorderBottom(BorderStyle.THIN);
    words = style("@");
    words.setWrapText(true);
  }

  public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
      CoreProperties properties = workbook.getXSSFWorkbook().getProperties().getCoreProperties();
      properties.setCreated(Optional.empty());
      properties.setCreator("zapiska");
      sheets.forEach(new XlsxWriter(workbook)::add);
      workbook.write(packed);
    }
    repack(packed.toByteArray(), out);
  }

  private void add(Sheet table) {
    SXSSFSheet sheet = workbook.createSheet(WorkbookUtil.createSafeSheetName(table.name()));
    int[] widths = new int[table.header().size()];
    Row header = sheet.createRow(0);
    for (int column = 0; column < widths.length; column++) {
      Cell cell = header.createCell(column);
      cell.setCellValue(table.header().get(column));
      cell.setCellStyle(heading);
      widths[column] = table.header().get(column).length() + ROOM_FOR_FILTER;
    }
    table
        .rows()
        .forEachOrdered(
            entries -> {
              Row row = sheet.createRow(sheet.getLastRowNum() + 1);
              for (int column = 0; column < entries.size(); column++) {
                widths[column] =
                    Math.max(widths[column], put(entries.get(column), row.createCell(column)) + 2);
              }
            });
    // Counting characters needs no fonts on the machine, as POI's own fitting does.
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, Math.min(WIDEST_COLUMN, widths[column]) * 256);
    }
    sheet.createFreezePane(0, 1);
    sheet.setAutoFilter(new CellRangeAddress(0, sheet.getLastRowNum(), 0, widths.length - 1));
  }

  /** Fills a cell, and returns how many characters it shows. */
  private int put(Entry entry, Cell cell) {
    if (entry instanceof Decimal decimal) {
      int places = Math.min(MOST_PLACES, decimal.places());
      cell.setCellValue(decimal.value().doubleValue());
      cell.setCellStyle(
          decimals.computeIfAbsent(
              places, count -> style(count == 0 ? "0" : "0." + "0".repeat(count))));
      return decimal.value().toBigInteger().toString().length() + 1 + places;
    }
    String text = ((Words) entry).text();
    if (!text.isEmpty()) {
      cell.setCellValue(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
      cell.setCellStyle(words);
    }
    return text.length();
  }

  private CellStyle style(String format) {
    CellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    style.setAlignment(HorizontalAlignment.LEFT);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    return style;
  }

  /** Packs the parts again with no clock time or time zone in their entries. */
  private static void repack(byte[] packed, OutputStream out) throws IOException {
    ByteArrayOutputStream result = new ByteArrayOutputStream();
    try (ZipFile source = ZipFile.builder().setByteArray(packed).get();
        ZipOutputStream zip = new ZipOutputStream(result)) {
      for (ZipArchiveEntry part : Collections.list(source.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
        try (InputStream content = source.getInputStream(part)) {
          content.transferTo(zip);
        }
      }
    }
    result.writeTo(out);
  }
}
