package zapiska.bench;

import com.lowagie.text.pdf.PdfReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Times whole builds against Typst, on Linux. docs/performance.md gives the command and the method.
 * It needs nothing but the program's jar on its class path.
 */
public final class Benchmark {
  private static final Path WORK = Path.of("target/bench").toAbsolutePath();
  private static final String LAUNCHER = Path.of("zapiska").toAbsolutePath().toString();
  private static final String PEER = "@myriaddreamin/typst-ts-node-compiler@0.7.0";
  private static final Path OUT = WORK.resolve("out");
  private static final int ROUNDS = 5;
  private static final int ROUNDS_OF_THE_LARGEST = 3;
  private static final long SAMPLING_MILLIS = 100;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  /** One run, or the medians of several. */
  private record Timing(double seconds, double megabytes, int pages) {
    static Timing median(List<Timing> runs) {
      return new Timing(
          middle(runs, Timing::seconds), middle(runs, Timing::megabytes), runs.get(0).pages());
    }

    private static double middle(List<Timing> runs, ToDoubleFunction<Timing> measure) {
      return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
    }

    double perPage() {
      return seconds / pages;
    }
  }

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.setProperty("log4j2.statusLoggerLevel", "OFF");
    delete(WORK);
    Files.createDirectories(WORK);
    for (String file : List.of("run.mjs", "note.typ")) {
      Files.copy(Path.of("src/bench", file), WORK.resolve(file));
    }
    run("npm", "install", "--no-package-lock", "--prefix", WORK, PEER);
    run(LAUNCHER, "generate", WORK.resolve("480"), "--count", 480, "--seed", 1);
    run(
        LAUNCHER,
        "generate",
        WORK.resolve("480-csv"),
        "--count",
        480,
        "--seed",
        1,
        "--format",
        "csv");
    run(LAUNCHER, "generate", WORK.resolve("4800"), "--count", 4800, "--seed", 1);
    build(Path.of("variants"));
    double size = meanSize(OUT.resolve("notes"));

    System.out.println(
        "| Run | Median, s | PDF pages | ms a page | Peak memory, MB |\n| --- | --: | --: | --: | --: |");
    List<Timing> bundled =
        againstPeer("48", Path.of("variants"), Path.of("src/test/resources/manual/appendix-a.csv"));
    List<Timing> generated =
        againstPeer("480", WORK.resolve("480"), WORK.resolve("480-csv/appendix-a.csv"));
    Timing rebuild =
        report("zapiska, 480 variants, one cell changed", rebuilds(WORK.resolve("480")));
    List<Timing> runs = new ArrayList<>();
    while (runs.size() < ROUNDS_OF_THE_LARGEST) {
      runs.add(build(WORK.resolve("4800")));
    }
    Timing largest = report("zapiska, 4,800 variants", runs);

    System.out.println("\n| Measure | Result |\n| --- | --: |");
    ratio(
        "Time a page over Typst's, 48 variants",
        bundled.get(0).perPage() / bundled.get(1).perPage());
    ratio("The same, 480 variants", generated.get(0).perPage() / generated.get(1).perPage());
    ratio(
        "Time a note at 4,800 variants over that at 480",
        largest.seconds() / 10 / generated.get(0).seconds());
    ratio(
        "Rebuild after one changed cell over a full build, 480 variants",
        rebuild.seconds() / generated.get(0).seconds());
    System.out.printf(Locale.ROOT, "| Mean size of a bundled note | %.0f KB |%n", size / 1000);
  }

  /** Returns our medians and the peer's, from runs that take turns. */
  private static List<Timing> againstPeer(String count, Path course, Path table)
      throws IOException, InterruptedException {
    List<Timing> ours = new ArrayList<>();
    List<Timing> theirs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      delete(OUT);
      theirs.add(counted(run("node", WORK.resolve("run.mjs"), table, OUT)));
      ours.add(build(course));
    }
    return List.of(
        report("zapiska, " + count + " variants", ours),
        report("Typst, " + count + " variants", theirs));
  }

  private static Timing build(Path course) throws IOException, InterruptedException {
    delete(OUT);
    return counted(run(LAUNCHER, "build", course, "--out", OUT));
  }

  /** Changes a probability in the workbook before each build over the last one's output. */
  private static List<Timing> rebuilds(Path course) throws IOException, InterruptedException {
    Path table = course.resolve("appendix-a.xlsx");
    List<Timing> runs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      try (XSSFWorkbook workbook =
              new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(table)));
          OutputStream saved = Files.newOutputStream(table)) {
        workbook.getSheetAt(0).getRow(1 + 100 * round).getCell(3).setCellValue(0.987);
        workbook.write(saved);
      }
      runs.add(counted(run(LAUNCHER, "build", course, "--out", OUT)));
    }
    return runs;
  }

  /** Times a process. Its memory is the sum of the peaks of all the processes under it. */
  private static Timing run(Object... command) throws IOException, InterruptedException {
    Path log = WORK.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.to(log.toFile()));
    builder.environment().put("JAVA_OPTS", "-Xmx256m");
    Map<Long, Long> peaks = new HashMap<>();
    long start = System.nanoTime();
    Process process = builder.start();
    while (!process.waitFor(SAMPLING_MILLIS, TimeUnit.MILLISECONDS)) {
      Stream.concat(Stream.of(process.toHandle()), process.descendants())
          .forEach(each -> peaks.merge(each.pid(), peakKilobytes(each), Math::max));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(builder.command() + " failed:\n" + Files.readString(log));
    }
    return new Timing(
        seconds, peaks.values().stream().mapToLong(Long::longValue).sum() / 1024.0, 0);
  }

  private static long peakKilobytes(ProcessHandle process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  private static Timing counted(Timing run) throws IOException {
    int pages = 0;
    for (Path pdf : pdfs(OUT)) {
      try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
        pages += reader.getNumberOfPages();
      }
    }
    return new Timing(run.seconds(), run.megabytes(), pages);
  }

  private static double meanSize(Path folder) throws IOException {
    return pdfs(folder).stream().mapToLong(pdf -> pdf.toFile().length()).average().orElseThrow();
  }

  private static List<Path> pdfs(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".pdf")).toList();
    }
  }

  private static Timing report(String name, List<Timing> runs) {
    Timing median = Timing.median(runs);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %d | %.2f | %.0f |%n",
        name,
        median.seconds(),
        median.pages(),
        1000 * median.perPage(),
        median.megabytes());
    return median;
  }

  private static void ratio(String name, double value) {
    System.out.printf(Locale.ROOT, "| %s | %.2f |%n", name, value);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
