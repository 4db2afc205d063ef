package zapiska.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import zapiska.testing.Workspace;

class MessagesTest {
  private static final Pattern GAP = Pattern.compile("\\{\\d}");

  @Test
  void bothLanguagesHaveTheSameMessagesWithTheSameGaps() {
    ResourceBundle russian = Language.RU.bundle();
    ResourceBundle english = Language.EN.bundle();
    assertThat(russian.keySet()).isEqualTo(english.keySet());
    for (String key :
        russian.keySet().stream().filter(key -> !key.equals("formula.required")).toList()) {
      assertThat(gaps(russian.getString(key))).as(key).isEqualTo(gaps(english.getString(key)));
      // MessageFormat would swallow an apostrophe, and the gaps after it.
      assertThat(russian.getString(key) + english.getString(key)).doesNotContain("'");
    }
  }

  @Test
  void everyKeyInTheSourceHasAMessage() throws IOException {
    Set<String> keys = Language.EN.bundle().keySet();
    Pattern use =
        Pattern.compile(
            "(?:Message\\.of|TextException|fault|expected|\\.error|\\.warning|\\.stop)\\([^\";]*\"([a-z]+(?:\\.[a-z]+)+)\"");
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      List<String> used =
          files
              .filter(Files::isRegularFile)
              .flatMap(file -> use.matcher(Workspace.read(file)).results())
              .map(found -> found.group(1))
              .toList();
      assertThat(used).hasSizeGreaterThan(80).isSubsetOf(keys);
    }
  }

  private static Set<String> gaps(String pattern) {
    return GAP.matcher(pattern).results().map(found -> found.group()).collect(Collectors.toSet());
  }
}
