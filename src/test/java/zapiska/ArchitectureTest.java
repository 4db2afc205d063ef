package zapiska;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the direction of the arrows in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PROGRAM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("zapiska");

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("diagnostic", ""),
          entry("formula", ""),
          entry("table", "diagnostic"),
          entry("scheme", "diagnostic numeric"),
          entry("calculator", "diagnostic formula numeric"),
          entry("numeric", "formula"),
          entry("course", "diagnostic table scheme formula"),
          entry("method", "scheme formula"),
          entry(
              "assignment",
              "diagnostic table course scheme formula numeric calculator method template"),
          entry("figure", "scheme numeric"),
          entry("document", "figure"),
          entry("markdown", "diagnostic figure document"),
          entry(
              "template",
              "diagnostic table scheme formula numeric calculator course figure document markdown"),
          entry("pdf", "diagnostic figure document"),
          entry("docx", "table figure document"),
          entry("marking", "diagnostic table formula course"),
          entry("generator", "diagnostic table scheme course assignment"),
          entry(
              "output",
              "diagnostic table scheme formula course assignment document template pdf docx marking"),
          entry(
              "build",
              "diagnostic table scheme formula course assignment template pdf marking output"),
          entry("cli", "diagnostic generator build"));

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (JavaClass type : PROGRAM) {
      String own = type.getPackageName().split("\\.", -1)[1];
      assertThat(MAY_USE).containsKey(own);
      assertThat(type.getDirectDependenciesFromSelf())
          .map(dependency -> dependency.getTargetClass().getBaseComponentType().getPackageName())
          .filteredOn(name -> name.startsWith("zapiska."))
          .map(name -> name.split("\\.", -1)[1])
          .as(type.getName())
          .isSubsetOf((own + " " + MAY_USE.get(own)).split(" ", -1));
    }
    slices().matching("zapiska.(*)..").should().beFreeOfCycles().check(PROGRAM);
  }

  @Test
  void noAssignmentKnowsAnother() {
    slices().matching("zapiska.assignment.(*)..").should().notDependOnEachOther().check(PROGRAM);
  }

  @ParameterizedTest
  @CsvSource({
    "org.apache.poi, table docx",
    "org.apache.commons.csv, table",
    "com.lowagie, pdf",
    "freemarker, template",
    "org.commonmark, markdown",
    "org.jgrapht, assignment.network",
    "picocli, cli",
    "me.tongfei, cli"
  })
  void eachLibraryIsSeenOnlyByItsOwnPackages(String library, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(("zapiska." + owners.replace(" ", " zapiska.")).split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(PROGRAM);
  }

  @Test
  void theCheckSharesNoCodeWithTheMethods() {
    noClasses()
        .that()
        .haveSimpleName("Reliability")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("zapiska\\.scheme\\.(States|Networks|NetworkFolding)")
        .check(PROGRAM);
    noClasses()
        .that()
        .resideInAPackage("zapiska.method")
        .and()
        .haveNameNotMatching(".*\\.(Reduction|Analysis).*")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Reliability")
        .check(PROGRAM);
  }
}
