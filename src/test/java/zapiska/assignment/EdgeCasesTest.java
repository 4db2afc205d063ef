package zapiska.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import zapiska.testing.OneRow;
import zapiska.testing.Workspace;

/** Data at the ends of each assignment's range gives the right value, or a message at its cell. */
class EdgeCasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
      lifetime ¦ (1);90;1000;2;0,001 ¦ T_mean=1e9 lambda_t=1e-9 T_gamma=105360515.657826 rate_factor=0.5 spares=1
      lifetime ¦ 1 - 2;50%;1;4;1000000;1000000 ¦ T_mean=0.5 lambda_t=2 P_t=0.135335283236613 rate_factor=0.25
      lifetime ¦ 1 | 2;99;1000;1,5;0,001;1000000 ¦ T_mean=1e9 lambda_t=1e-9 rate_factor=0.666666666666667
      lifetime ¦ 1 | 2 | 3;99,9999999;1;2;0,001;0,001;0,001 ¦ lambda_t=2.999999994e-27 T_gamma=1000500.33358353
      lifetime ¦ 1 - 2;90;10;1,5;100;100 ¦ spares=1 rate_factor=0.333333333333333
      lifetime ¦ 1 - 2;90;1000;2;10;10 ¦ rate_factor=0.5
      lifetime ¦ 1 - 2;90;1000;3;1;2 ¦ rate_factor=0.333333333333333
      lifetime ¦ 1 - 2 - 3;90;1000;1,5;1;1;1 ¦ rate_factor=0.5
      relay ¦ 1-2-3-4-5-6-7-8-9-10;0;1;0,5;100 ¦ Q_short=1 Q_open=0
      network ¦ "ШШШШШШШШ-WWWWWWW1: 0,5; ШШШШШШШШ-WWWWWWW2: 0,5; ШШШШШШШШ-WWWWWWW3: 1; ШШШШШШШШ-WWWWWWW4: 1; ШШШШШШШШ-WWWWWWW5: 1; ШШШШШШШШ-WWWWWWW6: 1; ШШШШШШШШ-WWWWWWW7: 1; ШШШШШШШШ-WWWWWWW8: 1";WWWWWWW1;WWWWWWW2 ¦ P=0.25
      redundancy ¦ 4;0,001;100;0;0,3 ¦ P_each_cold=0.670320046035639 P_whole_warm=0.670320046035639 P_sliding_hot=0.670320046035639 T_whole_hot=250
      redundancy ¦ 1;1;1;1;0 ¦ P_whole_warm=0.735758882342885 P_whole_cold=0.735758882342885 T_whole_cold=2
      redundancy ¦ 1;1;1;1;1 ¦ P_whole_warm=0.600423599106272 P_whole_hot=0.600423599106272
      redundancy ¦ 1000;1e-9;1;100;1e-20 ¦ P_whole_warm=1 P_each_cold=1 T_none=1e6
      redundancy ¦ 2;1;100;2;0,5 ¦ P_none=1.38389652673674e-87 P_whole_hot=4.15168958021021e-87
      relay ¦ 1 | 2;0,001;0;0;1000 ¦ P=0.600423599106272 Q_open=0.399576400893728 Q_short=0
      relay ¦ 1 | 2;0,0003;0,0007;1;1000 ¦ P=0.367879441171442 Q_open=0.189636167648567
      relay ¦ 1;1;3;0,5;100000 ¦ P=0 Q_open=0.25 Q_short=0.75
      relay ¦ 1 - 2;1e-9;1e-9;0;1 ¦ Q_open=1.999999997e-9 Q_short=9.99999998e-19
      network ¦ "1-2: 0,9; 2-10: 0,8";1.0;1,00E+01 ¦ P=0.72
      network ¦ вх-вых: 0,9;вх;вых ¦ P=0.9 LU_lower=0.9 EP_upper=0.9 spanning_trees=1 vertex_connectivity=1
      network ¦ "1–2: 0; 2—3 = 100%; 1-3: 0;";1;3 ¦ P=0 P_all=0 LU_upper=0 spanning_trees=3 vertex_connectivity=2
      logic ¦ success;A | !A;A = 0,3;perfect-dnf ¦ P=1 I_A=0
      logic ¦ success;A & !A;A = 0,3;orthogonal-dnf ¦ P=0 I_A=0
      logic ¦ Дерево отказов;!(насос_1 && x2) ∨ x2 ∧ ¬x2;"насос_1 = 0,3; x2 = 0,5";ОДНФ ¦ P=0.85 I_x2=-0.3 I_насос_1=-0.5
      logic ¦ success;A;A = 1e-20;inclusion-exclusion ¦ P=1e-20 I_A=1
      """)
  void theValueIsRight(String assignment, String cells, String expected) {
    Map<String, Double> key = OneRow.answers(assignment, cells);
    for (String pair : expected.split(" ", -1)) {
      double value = Double.parseDouble(pair.split("=", -1)[1]);
      assertThat(key.get(pair.split("=", -1)[0]))
          .as(pair)
          .isCloseTo(value, within(1e-8 * Math.abs(value)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '`',
      textBlock =
          """
      lifetime ¦ 1 - 2;0,95;10;2;1;1 ¦ C2: gamma: 0.95 is given, but this value is in percent. Write 95
      lifetime ¦ 1 - 2;100;10;2;1;1 ¦ C2: gamma: 100 is given, but the number must be above 0 and below 100
      lifetime ¦ 1 - 2;90;10;1;1;1 ¦ E2: factor: 1 is given, but the number must be above 1
      lifetime ¦ 1 - 2;90;10;2;1; ¦ G2: 2: the cell is empty
      lifetime ¦ 1 - 2;90;10;2;1;0 ¦ G2: 2: 0 is given
      lifetime ¦ 1 - 7;90;10;2;1;1 ¦ B2: there is no column 7
      lifetime ¦ 9;90;10;2;1;1 ¦ B2: схема: appendix Б has no scheme 9
      lifetime ¦ 1 - 2;90;1000;2;1000000;1 ¦ D2: within 1000 h the system is sure to fail
      lifetime ¦ 1 - 2;50;10;100;1;1 ¦ E2: a life 100 times as long would take more than 500 spares
      redundancy ¦ 1001;0,1;1;1;0,5 ¦ B2: n: the cell holds "1001", and must hold a whole number from 1 to 1000
      redundancy ¦ 2;0,1;1;1,5;0,5 ¦ E2: m: the cell holds "1,5"
      redundancy ¦ 2;0,1;1;1;1,5 ¦ F2: standby: 1.5 is given, but the number must be at least 0 and at most 1
      redundancy ¦ 2;1;1000;1;0,5 ¦ D2: within 1000 h
      relay ¦ 1 | 2;0;0;0,1;10 ¦ C2: both failure rates are zero
      relay ¦ 5;1;1;0,1;10 ¦ B2: contacts: 5 is given, but the numbers of schemes do not hold here
      relay ¦ 1 | 1;1;1;0,1;10 ¦ B2: contacts: "1 | 1", position 5
      network ¦ "1-2: 0,9; 3-4: 0,9";1;4 ¦ B2: edges: the graph is not connected: nothing joins the nodes 1, 2 to the nodes 3, 4
      network ¦ "1-2: 0,9; 2-1: 0,8";1;2 ¦ B2: edges: item 2 of the list: the edge 2-1 is given twice
      network ¦ "1-2: 0,9; 2-2: 0,8";1;2 ¦ B2: edges: item 2 of the list
      network ¦ "1-2: 0,9;; 2-3: 0,8";1;2 ¦ B2: edges: item 2 of the list: "" is not an edge
      network ¦ 1-2: 90;1;2 ¦ B2: edges: item 1 of the list: 90 is given
      network ¦ "a-b: 0,9; а-c: 0,8";a;c ¦ B2: edges: item 2 of the list: the names "а" and "a" differ only
      network ¦ 1-2: 0,9;1;3 ¦ D2: sink: "3" is unknown. It must be one of: 1, 2
      network ¦ 1-2: 0,9;1;1,5E+00 ¦ D2: sink: "1,5E+00" is unknown
      network ¦ 1-2: 0,9;2;2 ¦ D2: the source and the sink are the same node
      network ¦ 1-2: 0,9; 2-3: 0,8;1;3 ¦ E2: the number 3 stands to the right of the header
      logic ¦ success;A & (B | C;"A = 0,1";СДНФ ¦ C2: function: "A & (B | C", position 11: the text ends
      logic ¦ success;A + B;"A = 0,1";СДНФ ¦ C2: function: "A + B", position 3
      logic ¦ success;A & B;"A = 0,1; В = 0,2";СДНФ ¦ D2: there is no probability for: B
      logic ¦ success;A;"A = 0,1; A = 0,2";СДНФ ¦ D2: probabilities: the probability of A is given twice
      logic ¦ success;A|B|C|D|E|F|G|H|I|J|K;A = 1;СДНФ ¦ past the limit on the events in a function: 10
      logic ¦ успех;A;A = 0,1;СДНФ ¦ B2: kind: "успех" is unknown. It must be one of: success, fault-tree
      """)
  void theMessageNamesTheCell(String assignment, String cells, String message) {
    OneRow.assertRefused(assignment, cells, message);
  }

  @Test
  void aProbabilityNearOneKeepsItsDistanceFromIt() {
    // The tail of a Poisson law with x = 1e-6 is x⁴/24.
    assertThat(OneRow.note("redundancy", "1;1e-9;1000;3;0,5")).contains("= 1 − 4,2 · 10−26");
  }

  @Test
  void ofTwoEqualStagesTheLeftIsImproved() {
    assertThat(OneRow.note("lifetime", "(1 | 2) - (4 | 3);90;10;1,1;3;7;7;3"))
        .contains("улучшаем звено A");
  }

  @Test
  void anElementsTitleMayHaveANumberFormat(@TempDir Path folder) {
    Workspace workspace =
        new Workspace(folder)
            .table(
                "lifetime.csv",
                "variant;scheme;gamma;t;factor;1,00;2E+00\n3;1 - 2;50;100;2;400;600");
    workspace.build().succeeded();
    assertThat(workspace.key().get("3 lifetime.T_mean").doubleValue())
        .isCloseTo(1000, within(1e-6));
  }

  @Test
  void russianTitlesWithUnitsAndAPercentSignAreUnderstood(@TempDir Path folder) {
    Workspace workspace =
        new Workspace(folder)
            .table(
                "данные.csv",
                "Вариант;Схема;γ, %;Время, ч;Кратность;λ1;λ2\n3;1 - 2;50;100;2;400;600");
    workspace.build().succeeded();
    assertThat(workspace.key().get("3 lifetime.T_gamma").doubleValue())
        .isCloseTo(1000 * Math.log(2), within(1e-9));
  }
}
