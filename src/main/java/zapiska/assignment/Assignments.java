package zapiska.assignment;

import java.util.List;
import zapiska.assignment.lifetime.LifetimeTable;
import zapiska.assignment.logic.LogicTable;
import zapiska.assignment.network.NetworkTable;
import zapiska.assignment.redundancy.RedundancyTable;
import zapiska.assignment.relay.RelayTable;
import zapiska.assignment.structure.AppendixA;
import zapiska.course.Assignment;

/** The assignments that are written in Java. */
public final class Assignments {
  /** In the order of the note. */
  public static final List<Assignment<?>> BUILT_IN =
      List.of(
          new AppendixA(),
          new LifetimeTable(),
          new RedundancyTable(),
          new RelayTable(),
          new NetworkTable(),
          new LogicTable());

  private Assignments() {}
}
