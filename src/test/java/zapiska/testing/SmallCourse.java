package zapiska.testing;

import java.nio.file.Path;

/** A clean course of three variants, with answers worked out by hand. */
public final class SmallCourse {
  public static final String HEADER = "вариант;схема;q1;p2;p3;p4;m из n;мост\n";
  public static final String FIRST = "1;1;0,05;0,9;0,8;0,7;а;\n";
  public static final String SECOND = "2;1;0,1;0,95;0,95;0,95;в;\n";
  public static final String THIRD = "7;2;0,2;0,6;0,5;0,94;;\n";
  public static final String A = HEADER + FIRST + SECOND + THIRD;
  public static final String B = "схема;структура\n1;1 - 2 из (2, 3, 4)\n2;(1 | 2) - 3 - 4\n";

  /** 0.95 × 0.902, 0.9 × (3 × 0.95² − 2 × 0.95³), and (1 − 0.2 × 0.4) × 0.5 × 0.94. */
  public static final String KEY =
      """
      variant,assignment,quantity,value
      1,structure,P,0.856900000000000
      1,structure,Q,0.143100000000000
      1,structure,P_A,0.902000000000000
      2,structure,P,0.893475000000000
      2,structure,Q,0.106525000000000
      2,structure,P_A,0.992750000000000
      7,structure,P,0.432400000000000
      7,structure,Q,0.567600000000000
      7,structure,P_A,0.920000000000000
      """;

  private SmallCourse() {}

  public static Workspace in(Path folder) {
    return new Workspace(folder).table("appendix-a.csv", A).table("appendix-b.csv", B);
  }
}
