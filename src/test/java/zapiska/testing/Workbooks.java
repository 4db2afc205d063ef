package zapiska.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;

/** Makes workbooks as Excel would hold them once the text of a table is typed in. */
public final class Workbooks {
  private Workbooks() {}

  /** Adds a sheet from lines with semicolons; what looks like a number becomes one. */
  public static Sheet sheet(Workbook workbook, String name, String table) {
    Sheet sheet = workbook.createSheet(name);
    for (String line : table.lines().toList()) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      String[] fields = line.split(";", -1);
      for (int i = 0; i < fields.length; i++) {
        if (fields[i].matches("\\d+(,\\d+)?")) {
          row.createCell(i).setCellValue(Double.parseDouble(fields[i].replace(',', '.')));
        } else if (!fields[i].isEmpty()) {
          row.createCell(i).setCellValue(fields[i]);
        }
      }
    }
    return sheet;
  }

  /** Returns a new, empty cell at an address. */
  public static Cell cell(Sheet sheet, String address) {
    CellAddress at = new CellAddress(address);
    return sheet.getRow(at.getRow()).createCell(at.getColumn());
  }

  public static Cell cell(Sheet sheet, String address, String format) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
    Cell cell = cell(sheet, address);
    cell.setCellStyle(style);
    return cell;
  }

  public static byte[] bytes(Workbook workbook) {
    try (workbook) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
