package org.plotbench.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.lang.Session;
import org.plotbench.lang.Setting;

/**
 * The places of a call's panels on pages.
 *
 * @param rows the rows of each page's grid
 * @param columns its columns
 * @param slots the place of each panel
 * @param sheet for a grid of {@code plmfg}, the number of the first page, which other calls may
 *     share; -1 for pages of the call's own
 */
public record Placement(int rows, int columns, List<Slot> slots, long sheet) {
  /** The ratio of width to height of the pages that a session's plots are meant for. */
  public static final Setting<Double> PAGE_SHAPE = new Setting<>(Double.class, 900.0 / 650);

  private static final int MOST_PER_PAGE = 30;
  private static final Setting<Flow> FLOW = new Setting<>(Flow.class, new Flow(0, 0, true, 0, 0));

  /**
   * The place of a panel; all three count from 0.
   *
   * @param page 0 is where the call starts
   * @param row from the top
   * @param column from the left
   */
  public record Slot(int page, int row, int column) {}

  /** The grid in force, or none if it has no rows; its page; and its first free place. */
  private record Flow(int rows, int columns, boolean byRow, long sheet, int next) {}

  /**
   * Takes the next places in the grid of {@code plmfg}, or if there is none, pages of the call's
   * own.
   */
  public static Placement next(Session session, int panels) {
    Flow flow = session.get(FLOW);
    if (flow.rows == 0) {
      return suited(session, panels, MOST_PER_PAGE);
    }
    int perPage = flow.rows * flow.columns;
    int end = flow.next + panels;
    session.set(
        FLOW,
        new Flow(flow.rows, flow.columns, flow.byRow, flow.sheet + end / perPage, end % perPage));
    return new Placement(flow.rows, flow.columns, slots(flow, panels), flow.sheet);
  }

  /** Pages of the call's own, evenly filled, in the grid that gives the largest panels. */
  public static Placement suited(Session session, int panels, int mostPerPage) {
    int pages = (Math.max(1, panels) + mostPerPage - 1) / mostPerPage;
    int perPage = (Math.max(1, panels) + pages - 1) / pages;
    int bestRows = 1;
    double best = 0;
    for (int rows = 1; rows <= perPage; rows++) {
      int columns = (perPage + rows - 1) / rows;
      double width = session.get(PAGE_SHAPE) / columns;
      // The area of a panel, discounted the more its shape departs from 5 to 4; gaps count against
      // it.
      double merit =
          Math.log(width / rows)
              - 0.4 * Math.abs(Math.log(width * rows / 1.25))
              - 0.02 * (rows * columns - perPage);
      if (rows == 1 || merit > best) {
        best = merit;
        bestRows = rows;
      }
    }
    return own(bestRows, (perPage + bestRows - 1) / bestRows, panels);
  }

  /** Pages of the call's own with a given grid, filled row by row. */
  public static Placement own(int rows, int columns, int panels) {
    return new Placement(rows, columns, slots(new Flow(rows, columns, true, 0, 0), panels), -1);
  }

  /** Starts a new page with a grid that the following calls fill. */
  public static void startGrid(Session session, int rows, int columns, boolean byRow) {
    session.set(FLOW, new Flow(rows, columns, byRow, session.get(FLOW).sheet + 1, 0));
  }

  /** Returns to the state in which each call starts its own page. */
  public static void reset(Session session) {
    startGrid(session, 0, 0, true);
  }

  /** Whether the page is that of {@code plmfg}, so that neighbours may belong to other calls. */
  public boolean isShared() {
    return sheet >= 0;
  }

  private static List<Slot> slots(Flow flow, int panels) {
    int perPage = flow.rows * flow.columns;
    return IntStream.range(flow.next, flow.next + panels)
        .mapToObj(
            index -> {
              int place = index % perPage;
              return flow.byRow
                  ? new Slot(index / perPage, place / flow.columns, place % flow.columns)
                  : new Slot(index / perPage, place % flow.rows, place / flow.rows);
            })
        .toList();
  }
}
