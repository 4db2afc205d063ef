package zapiska.course;

import java.util.List;

/** The titles of columns that several tables share, or that the program writes as well as reads. */
public final class Columns {
  public static final String VARIANT = "вариант";
  public static final String SCHEME = "схема";
  public static final String STRUCTURE = "структура";
  public static final String VOTE = "m из n";
  public static final String BRIDGE = "мост";
  public static final String STUDENT = "ФИО";

  public static final List<String> VARIANT_TITLES =
      List.of(VARIANT, "№ варианта", "номер варианта", "variant");
  public static final List<String> STUDENT_TITLES =
      List.of(STUDENT, "студент", "ФИО студента", "student");

  public static final List<String> SCHEME_TITLES =
      List.of(SCHEME, "№ схемы", "номер схемы", "scheme");

  public static final List<String> TIME_TITLES = List.of("t", "время", "время работы", "наработка");
  public static final List<String> GAMMA_TITLES = List.of("gamma", "γ", "гамма");

  private Columns() {}
}
