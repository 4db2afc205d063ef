package zapiska.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import zapiska.testing.Processes;
import zapiska.testing.Run;
import zapiska.testing.Workspace;

/** The jar and the launcher, from a folder outside the checkout. */
class PackagedProgramIT {
  @TempDir Path folder;

  @Test
  void theJarAloneBuildsTheBundledCourseAndPrintsNoLibraryLog() throws Exception {
    Run run =
        Processes.run(
                Processes.jar(folder, "build", Path.of("variants").toAbsolutePath().toString()))
            .succeeded();

    assertThat(run.err().lines()).hasSize(2).allMatch(line -> line.contains("q13"));
    assertThat(run.out()).contains("48");
    assertThat(folder.resolve("output/notes").toFile().list()).hasSize(48);
    assertThat(folder.resolve("output").toFile().list())
        .contains("answer-key.pdf", "answer-key.xlsx", "answer-key.csv", "schemes.pdf");
  }

  @Test
  void theJarKnowsItsVersion() throws Exception {
    assertThat(Processes.run(Processes.jar(folder, "--version")).succeeded().out())
        .matches("zapiska \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void underAnAsciiLocaleTheLauncherOpensCyrillicPathsAndTheBareJarSaysWhyItCannot()
      throws Exception {
    new Workspace(folder.resolve("мой курс")).scheme("1 | 2", "а", i -> "0,9");
    String[] arguments = {"build", "мой курс/course", "--out", "итог"};

    Run bare = Processes.run(Processes.jar(folder, arguments), "LC_ALL=C");
    assertThat(bare.status()).isEqualTo(3);
    assertThat(bare.err()).contains("LC_ALL=C.UTF-8");

    ProcessBuilder launcher = new ProcessBuilder(Path.of("zapiska").toAbsolutePath().toString());
    launcher.directory(folder.toFile()).command().addAll(List.of(arguments));
    assertThat(Processes.run(launcher, "LC_ALL=C").succeeded().out()).contains("итог");
    assertThat(Processes.run(launcher, "LC_ALL=ru_RU.UTF-8").succeeded().out())
        .contains("Решено вариантов: 1");
    assertThat(folder.resolve("итог/notes/variant-01.pdf")).isNotEmptyFile();
  }
}
