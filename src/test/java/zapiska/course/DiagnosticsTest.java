package zapiska.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static zapiska.testing.SmallCourse.A;
import static zapiska.testing.SmallCourse.B;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import zapiska.testing.Run;
import zapiska.testing.SmallCourse;
import zapiska.testing.Workbooks;
import zapiska.testing.Workspace;

/** Nothing is guessed: each error names its cell, what is there and what would be right. */
class DiagnosticsTest {
  @TempDir Path folder;

  /**
   * Returns the errors in English, having checked that Russian has as many and nothing is written.
   */
  private static List<String> errors(Workspace workspace) {
    Run english = workspace.build();
    Run russian = Run.of("validate", workspace.course(), "--lang", "ru");
    assertThat(List.of(english.status(), russian.status())).as(english.err()).containsOnly(1);
    assertThat(russian.err().lines())
        .hasSameSizeAs(english.err().lines().toList())
        .allMatch(line -> line.matches(".*[а-я]{4}.*"));
    assertThat(workspace.out()).doesNotExist();
    return english.err().lines().filter(line -> !line.startsWith("Errors: ")).toList();
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("0,8;", ";", "cell E2: p3: the cell is empty, but the scheme has this element"),
        arguments(
            "0,8;",
            "95;",
            "cell E2: p3: found 95. A probability must lie between 0 and 1; perhaps 0.95"),
        arguments(
            "0,8;", "-0,8;", "cell E2: p3: found -0,8. A probability must lie between 0 and 1."),
        arguments("0,8;", "120%;", "cell E2: p3: found 120%."),
        arguments("0,8;", "0,8?;", "cell E2: p3: \"0,8?\" is not a number"),
        arguments("0,8;", "0, 8;", "cell E2: p3: \"0, 8\" is not a number"),
        arguments("0,8;", "-;", "cell E2: p3: \"-\" is not a number"),
        arguments("0,8;", "#ССЫЛКА!;", "cell E2: p3: the cell holds the error #ССЫЛКА!"),
        arguments(
            "\n7;",
            "\n2;",
            "cell A4: \"вариант 2\" is given a second time; the first is at appendix-a.csv, cell A3"),
        arguments("\n7;", "\n;", "cell A4: вариант: the cell is empty"),
        arguments("\n1;1;", "\n;;", "cell A2: вариант: the cell is empty"),
        arguments(
            "\n7;",
            "\n7,5;",
            "cell A4: вариант: the cell holds \"7,5\", and must hold a whole number"),
        arguments("\n7;", "\nсемь;", "cell A4: вариант: the cell holds \"семь\""),
        arguments("\n7;2;", "\n7;9;", "cell B4: схема: appendix Б has no scheme 9"),
        arguments("\n7;2;", "\n7;01.апр;", "cell B4: схема: the cell holds the date 01.апр"),
        arguments(
            "\n7;2;",
            "\n7;1 - (2 | 3;",
            "cell B4: схема: \"1 - (2 | 3\", position 11: the text ends"),
        arguments(";в;", ";д;", "cell G3: m из n: the method \"д\" is unknown. Enter а"),
        arguments(
            ";в;", ";B;", "cell G3: m из n: the Latin \"B\" could mean either \"б\" or \"в\""),
        arguments(
            ";в;", ";;", "cell G3: m из n: the cell is empty, but the scheme has such a block"),
        arguments("p4;", "p9;", "there is no column p4 or q4"),
        arguments("m из n;", "метод;", "there is no column \"m из n\""),
        arguments("p4;", "p3;", "cell F1: column \"p3\" is given a second time"),
        arguments(
            "вариант;",
            "5;1;0,1;0,9;0,9;0,9;а\nвариант;",
            "cell A1: a row of data stands above the header"),
        arguments("\n7;", "\n;;p1\n7;", "cell C4: \"p1\" looks like the title of a column"),
        arguments("\n7;", "\n;1 | 2\n7;", "cell A4: вариант: the cell is empty"),
        arguments("q1;", "q1, %;", "cell C2: q1: found 0,05 under a title with a percent sign"),
        arguments("p4;", "p0-4;", "cell B2: there is no column p4"),
        arguments(
            "\n7;2;",
            "\n7;сеть(вх-a: 1, а-вых: 2, вх-вых: 3);",
            "position 15: the nodes \"а\" and \"a\" look alike"),
        arguments("вариант;", "номер;", "table appendix-a has no header"),
        arguments("\n7;", "\n\"7;", "a quotation mark opens in row 4 and never closes"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void aFaultyCellOfAppendixA(String right, String wrong, String message) {
    assertThat(errors(SmallCourse.in(folder).table("appendix-a.csv", A.replace(right, wrong))))
        .anySatisfy(line -> assertThat(line).startsWith("appendix-a.csv").contains(message));
  }

  @Test
  void bothPAndQForOneElement() {
    Workspace workspace =
        SmallCourse.in(folder)
            .table("appendix-a.csv", A.replace("мост\n", "мост;q2\n").replace("а;\n", "а;;0,1\n"));
    assertThat(errors(workspace))
        .singleElement()
        .asString()
        .contains("cell I2: element 2 has both a q and a p (appendix-a.csv, cell D2)");
  }

  @Test
  void decimalCommasInAFileSeparatedByCommas() {
    Workspace workspace =
        new Workspace(folder).table("a.csv", "variant,scheme,p1,p2\n1,1|2,0,1,0,9");
    assertThat(errors(workspace))
        .singleElement()
        .asString()
        .contains("cell C2: a comma inside a value");
    workspace.table("a.csv", "variant,scheme,p1,q2,remark\n1,1|2,0.9,0,05");
    assertThat(errors(workspace))
        .singleElement()
        .asString()
        .contains("cell D2: a comma inside a value");
  }

  @Test
  void oneRunListsTheErrorsOfAllTablesAndNoneThatOnlyFollowFromAnother() {
    Workspace workspace =
        SmallCourse.in(folder)
            .table("appendix-a.csv", A.replace("0,8;", "80;").replace(";в;", ";b;"))
            .table("appendix-b.csv", B.replace("(2, 3, 4)", "(2, 3, 3)") + "2;1 - 2")
            .table("course.csv", "key;value\ndigits;много\ncity;東京\ncity;Волгоград");
    assertThat(errors(workspace))
        .map(line -> line.substring(0, line.indexOf(':')))
        .containsExactlyInAnyOrder(
            "appendix-a.csv, cell E2",
            "appendix-a.csv, cell G3",
            "appendix-b.csv, cell B2",
            "appendix-b.csv, cell A4",
            "course.csv, cell B2",
            "course.csv, cell B3",
            "course.csv, cell A4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void cellsThatOnlyAWorkbookHas(String format) throws IOException {
    Workbook workbook = WorkbookFactory.create(format.equals("xlsx"));
    Sheet variants = Workbooks.sheet(workbook, "Приложение А", A);
    Workbooks.cell(variants, "C2").setCellErrorValue(FormulaError.REF.getCode());
    Workbooks.cell(variants, "D2").setCellFormula("1-0.1");
    Workbooks.cell(variants, "E2").setBlank();
    Workbooks.cell(variants, "F2").setCellValue(true);
    Workbooks.cell(Workbooks.sheet(workbook, "Приложение Б", B), "B3", "d-mmm").setCellValue(46113);
    String file = "курс." + format;

    assertThat(errors(new Workspace(folder).table(file, Workbooks.bytes(workbook))))
        .satisfiesExactlyInAnyOrder(
            line ->
                assertThat(line)
                    .startsWith(
                        file
                            + ", sheet \"Приложение А\", cell C2: q1: the cell holds the error #REF!"),
            line -> assertThat(line).contains("cell D2: p2: the formula has no stored result"),
            line -> assertThat(line).contains("cell E2: p3: the cell is empty"),
            line -> assertThat(line).contains("cell F2: p4: \"TRUE\" is not a number"),
            line ->
                assertThat(line)
                    .contains(
                        "sheet \"Приложение Б\", cell B3: структура: the cell holds the date 01.04.2026"));
  }

  @Test
  void aZeroThatAScriptLeftForExcelToCalculate() {
    XSSFWorkbook workbook = new XSSFWorkbook();
    Cell cell = Workbooks.cell(Workbooks.sheet(workbook, "А", A), "D2");
    cell.setCellFormula("1-0.1");
    cell.setCellValue(0);
    workbook.setForceFormulaRecalculation(true);
    assertThat(
            errors(
                new Workspace(folder).table("a.xlsx", Workbooks.bytes(workbook)).table("b.csv", B)))
        .singleElement()
        .asString()
        .contains("cell D2: p2: the formula has no stored result");
  }

  @Test
  void damagedAndProtectedWorkbooks() throws IOException, GeneralSecurityException {
    XSSFWorkbook workbook = new XSSFWorkbook();
    Workbooks.sheet(workbook, "Приложение Б", B);
    byte[] whole = Workbooks.bytes(workbook);
    Workspace workspace = new Workspace(folder).table("appendix-a.csv", A);
    workspace
        .table("1.xlsx", Arrays.copyOf(whole, whole.length / 2))
        .table("2.xlsx", "")
        .table("3.xls", "text");
    workspace.table("4.xlsx", encrypted(whole));
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      HSSFWorkbook old = new HSSFWorkbook();
      Workbooks.sheet(old, "Приложение Б", B);
      workspace.table("5.xls", Workbooks.bytes(old));
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }

    assertThat(errors(workspace))
        .map(line -> line.replaceAll(" (is damaged|has a password).*", " $1"))
        .containsExactly(
            "1.xlsx: the file is damaged",
            "2.xlsx: the file is damaged",
            "3.xls: the file is damaged",
            "4.xlsx: the workbook has a password",
            "5.xls: the workbook has a password");
  }

  @Test
  void oneBadByteSpoilsItsOwnCellAndNotTheEncodingOfTheRest() {
    byte[] settings = "key;value\ncity;Волгоград\nfaculty;Хими?еский".getBytes(UTF_8);
    settings[settings.length - "?еский".getBytes(UTF_8).length] = (byte) 0xf7;
    assertThat(errors(SmallCourse.in(folder).table("course.csv", settings)))
        .singleElement()
        .asString()
        .contains("cell B3", "unreadable characters");
  }

  @Test
  void aSettingWithNoKeyIsNotDroppedInSilence() {
    Workspace workspace = SmallCourse.in(folder).table("course.csv", "key;value\n;Волгоград");
    assertThat(Run.of("validate", workspace.course()).err())
        .contains("course.csv, cell A2: warning");
  }

  @Test
  void aSettingThatExcelTookForADate() {
    XSSFWorkbook workbook = new XSSFWorkbook();
    Workbooks.cell(Workbooks.sheet(workbook, "Курс", "key;value\ndirection;"), "B2", "dd.mm.yy")
        .setCellValue(36959);
    assertThat(errors(SmallCourse.in(folder).table("c.xlsx", Workbooks.bytes(workbook))))
        .singleElement()
        .asString()
        .contains("cell B2: direction: the cell holds the date 09.03.2001");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          1;сеть(вх-вых: 1, вх-x: 2);0,9;0,9;а = cell B2: warning: variant 1: a network has elements on no path
          1;1|2;0,9;0,9;;"⏎2;1|2;0,8;0,9;;"    = cell F2: warning: the cell holds "2;1|2;0,8;0,9;;", which looks like a whole row
          1;1|2;0,9;0,9⏎key;value            = warning: the sheet also has the table course
          """)
  void whatMayBeLostIsWarnedOf(String rows, String warning) {
    Workspace workspace =
        new Workspace(folder)
            .table("a.csv", "вариант;схема;p1;p2;мост;прим.\n" + rows.replace('⏎', '\n'));
    assertThat(Run.of("validate", workspace.course()).err()).contains(warning);
  }

  @Test
  void aFolderWithNoVariants() {
    assertThat(errors(new Workspace(folder).table("appendix-b.csv", B)))
        .singleElement()
        .asString()
        .contains("there are no variants");
  }

  @Test
  void validateAlsoRunsTheTemplatesAndListsEachFaultOnce() {
    Workspace workspace =
        SmallCourse.in(folder)
            .template("sources.ftl", "[=nothing]")
            .template("schemes.ftl", "\n[=missing]");
    Run run = Run.of("validate", workspace.course(), "--templates", folder.resolve("templates"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .containsOnlyOnce("sources.ftl, line 1")
        .containsOnlyOnce("schemes.ftl, line 2")
        .contains("Errors: 2.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("course", "templates");
  }

  private static byte[] encrypted(byte[] workbook) throws IOException, GeneralSecurityException {
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
      encryptor.confirmPassword("secret");
      try (OutputStream inside = encryptor.getDataStream(container)) {
        inside.write(workbook);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      container.writeFilesystem(bytes);
      return bytes.toByteArray();
    }
  }
}
