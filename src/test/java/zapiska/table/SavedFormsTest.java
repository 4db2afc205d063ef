package zapiska.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static zapiska.testing.SmallCourse.A;
import static zapiska.testing.SmallCourse.B;
import static zapiska.testing.SmallCourse.FIRST;
import static zapiska.testing.SmallCourse.HEADER;
import static zapiska.testing.SmallCourse.SECOND;
import static zapiska.testing.SmallCourse.THIRD;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import zapiska.testing.Bundled;
import zapiska.testing.Run;
import zapiska.testing.SmallCourse;
import zapiska.testing.Workbooks;
import zapiska.testing.Workspace;

/** Each form in which people save a course gives the key of the clean one, with no warning. */
class SavedFormsTest {
  private static final String ROWS = FIRST + SECOND + THIRD;
  private static final String UPSIDE_DOWN_HEADER =
      ";;1;2;3;4\n;;q;p;p;p\nвариант;схема;;;;;m из n;мост\n";
  private static final String PRINTED_HEADER =
      """
      № варианта;№ схемы;Порядковый номер элемента;;;;Тип соединения;
      ;;1;2;3;4;;
      ;;Показатель надежности;;;;;
      ;;q;p;p;p;«m из n»;«мост»
      ;;Значение;;;;Метод расчета*;
      """;

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void start() {
    workspace = new Workspace(folder);
  }

  private void assertCleanKey(Path course) {
    Run run = Run.of("build", course, "--out", workspace.out(), "--only", 7).succeeded();
    assertThat(run.err()).isEmpty();
    assertThat(Workspace.read(workspace.out().resolve("answer-key.csv")))
        .isEqualTo(SmallCourse.KEY);
  }

  static Stream<Arguments> texts() {
    return Stream.of(
        arguments("clean", A),
        arguments("commas and points", A.replace(',', '.').replace(';', ',')),
        arguments("commas and quotes", A.replaceAll("(0,\\d+)", "\"$1\"").replace(';', ',')),
        arguments("tabs", A.replace(';', '\t')),
        arguments("Excel's hint", "sep=;\r\n" + A),
        arguments("a hint of another separator", "sep=|\n" + A.replace(';', '|')),
        arguments("Windows line ends", A.replace("\n", "\r\n")),
        arguments("old Mac line ends", A.replace("\n", "\r")),
        arguments("no last line end", A.strip()),
        arguments("no leading zero", A.replace(";0,", ";,")),
        arguments("percents", A.replace("0,95", "95%").replace("0,05", "5 %")),
        arguments("exponents", A.replace("0,95", "9,5E-1").replace("0,05", "5e-2")),
        arguments("binary noise", A.replace("0,94", "0.9399999999999999")),
        arguments("spaces", A.replace(";", " \u00a0;\u00a0 ")),
        arguments("variants as 7.0 and 01", A.replace("\n7;", "\n7.0;").replace("\n1;", "\n01;")),
        arguments("a title", "Приложение А, варианты заданий\nТаблица 1;;;2026\n\n" + A),
        arguments(
            "empty rows and columns",
            "\n\n" + A.replace(";", ";;").replaceAll("(?m)^", ";").replace("\n", "\n;;\n")),
        arguments(
            "a footnote",
            A + "\n* а – прямой перебор, б – комбинаторный\nПримечание:;сверить с пособием\n"),
        arguments(
            "numbered footnotes and a total",
            A + "1) Значения даны за год;см. выше\nВсего вариантов:;3\n"),
        arguments("a title between rows", HEADER + FIRST + "Таблица А2;;;2026\n" + SECOND + THIRD),
        arguments(
            "a title over an answer column", ";;;;;;;Группа;2\n" + A.replace("мост\n", "мост;P\n")),
        arguments(
            "a header of three rows twice",
            (UPSIDE_DOWN_HEADER + FIRST) + UPSIDE_DOWN_HEADER + SECOND + THIRD),
        arguments("a repeated header", HEADER + FIRST + "Продолжение\n" + HEADER + SECOND + THIRD),
        arguments(
            "a repeated header that differs",
            HEADER + FIRST + SECOND + "схема;вариант;p1;p2;p3;q4\n2;7;0,8;0,6;0,5;0,06"),
        arguments("rows in any order", HEADER + THIRD + FIRST + SECOND),
        arguments("columns in any order", A.replaceAll("(?m)^([^;]*);([^;]*);(.*)$", "$3;$2;$1")),
        arguments(
            "a teacher's remarks",
            A.replace("мост\n", "мост;кому выдан\n").replace("а;\n", "а;;Студент 1\n")),
        arguments("other titles", "№ варианта;№ схемы;Q 1;P_2;р3;p 04;«m из n»;«мост»\n" + ROWS),
        arguments("English titles", "Variant;Scheme;q1;p2;p3;p4;m of n;bridge\n" + ROWS),
        arguments("the printed header", PRINTED_HEADER + ROWS),
        arguments(
            "the printed header twice", PRINTED_HEADER + FIRST + PRINTED_HEADER + SECOND + THIRD),
        arguments(
            "numbers over the header", ";;1;2;3;4\nвариант;схема;q;p;p;p;m из n;мост\n" + ROWS),
        arguments(
            "methods by other names",
            A.replace(";а;", ";A;").replace(";в;", ";Метод логических схем;-")),
        arguments(
            "methods in English",
            A.replace(";а;", ";direct enumeration;").replace(";в;", ";В;decomposition")),
        arguments(
            "a scheme spelled out",
            A.replace("\n7;2;", "\n7;\"(1 || 2)\n– 3 — 4\";")
                .replace("\n1;1;", "\n1;\"1 − 2 ИЗ (2; 3; 4)\";")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("texts")
  void aTextFile(String form, String text) {
    assertCleanKey(workspace.table("appendix-a.csv", text).table("appendix-b.csv", B).course());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1251, false"
  })
  void anEncoding(Charset encoding, boolean marked) {
    String mark = marked ? "\ufeff" : "";
    workspace
        .table("a.tsv", (mark + A.replace(';', '\t')).getBytes(encoding))
        .table("b.CSV", (mark + B).getBytes(encoding));
    assertCleanKey(workspace.course());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void oneWorkbookWithEveryKindOfCell(String format) throws IOException {
    Workbook workbook = WorkbookFactory.create(format.equals("xlsx"));
    Sheet first = Workbooks.sheet(workbook, "ПРИЛОЖЕНИЕ А1", HEADER + FIRST + SECOND);
    Sheet second = Workbooks.sheet(workbook, "Лист2", HEADER + THIRD + ";;;;;;;;выдан");
    Stream.of("A2:A3", "B2:B3").map(CellRangeAddress::valueOf).forEach(second::addMergedRegion);
    Workbooks.cell(second, "D2", "0\"%\"").setCellValue(60);
    Workbooks.sheet(workbook, "appendix-b", B);
    Workbooks.sheet(workbook, "Легенда", "Желтым;отмечено");
    workbook.createSheet("Лист5");
    Workbooks.cell(first, "C2").setCellFormula("1-0.95");
    Workbooks.cell(first, "D2").setCellValue(" 0.9\u00a0");
    Workbooks.cell(first, "E2", "0%").setCellValue(0.8);
    Workbooks.cell(first, "G2").setCellFormula("LOWER(\"А\")");
    Workbooks.cell(first, "H2").setCellFormula("\"\"");
    Workbooks.cell(first, "D3", "0.0").setCellValue(0.95);
    Workbooks.cell(first, "B3").setBlank();
    first.addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
    byte[] saved = Workbooks.bytes(workbook);
    Path file = workspace.table("курс." + format, saved).course().resolve("курс." + format);

    assertCleanKey(file);
    assertCleanKey(workspace.course());
    assertThat(file).as("reading leaves it as it was").hasBinaryContent(saved);
  }

  @Test
  void lockFilesSubfoldersAndOtherFilesAreNotRead() {
    SmallCourse.in(folder)
        .table("~$appendix-a.xlsx", "lock")
        .table(".~lock.appendix-a.csv", "lock");
    workspace
        .table("old/appendix-a.csv", A)
        .table("readme.txt", A)
        .table("empty.csv", "")
        .table("Примечания.csv", "текст");
    assertCleanKey(workspace.course());
  }

  @Test
  void theTableAsPrintedGivesTheKeyOfTheBundledCourse() {
    Run.of(
            "build",
            Workspace.RESOURCES.resolve("as-printed"),
            "--out",
            workspace.out(),
            "--only",
            1)
        .succeeded();
    assertThat(workspace.key()).hasSizeGreaterThan(96).isEqualTo(Bundled.BUILT.key());
  }
}
