package org.plotbench.project.view;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.Box;

/**
 * Turns presses, moves and releases in a plot into what they mean. It keeps the brush between
 * drags.
 */
public final class Gesture {
  private static final double CLICK_SLOP = 3;

  private final Effects effects;
  private final Path2D.Double lasso = new Path2D.Double();
  private Tool tool = Tool.RECTANGLE;
  private boolean down;
  private boolean dragging;
  private double startX;
  private double startY;
  private @Nullable Box brush;
  private @Nullable Box grabbed;
  private @Nullable Shape outline;

  /** What a drag does. */
  public enum Tool {
    /** Selects a rectangle, which can then be dragged on as a brush. */
    RECTANGLE,
    /** Selects what a drawn line encloses. */
    LASSO,
    /** Zooms into a rectangle. */
    ZOOM,
    /** Moves the limits. */
    PAN
  }

  /** What gestures do. */
  public interface Effects {
    /** A selection starts; when a brush moves on, it goes on from where that brush began. */
    void beginSelection(boolean movesBrush);

    /** Takes the rows in an area. */
    void select(Shape area);

    /** Takes the rows at a point. */
    void click(double x, double y);

    /** Shows what lies in a box of the panel at a point. */
    void zoom(double x, double y, Box box);

    /** Moves the panel at a point by a distance; only for show until the drag is done. */
    void pan(double x, double y, double right, double downwards, boolean done);
  }

  /** A gesture with these effects. */
  public Gesture(Effects effects) {
    this.effects = effects;
  }

  /** The rectangle or lasso to draw, if there is one. */
  public Optional<Shape> outline() {
    return Optional.ofNullable(outline);
  }

  /** Whether a button is held. */
  public boolean isDown() {
    return down;
  }

  /** Whether a press at a point would take hold of the brush. */
  public boolean isOnBrush(double x, double y) {
    Box box = brush;
    return box != null && box.contains(x, y);
  }

  /** Forgets the brush and any drag. */
  public void clear() {
    brush = null;
    outline = null;
    down = false;
  }

  /** A button goes down; with a modifier key it starts a new rectangle even on the brush. */
  public void press(double x, double y, Tool chosen, boolean modified) {
    tool = chosen;
    down = true;
    dragging = false;
    startX = x;
    startY = y;
    grabbed = chosen == Tool.RECTANGLE && !modified && isOnBrush(x, y) ? brush : null;
    lasso.reset();
    lasso.moveTo(x, y);
  }

  /** The pointer moves. */
  public void move(double x, double y) {
    if (!down || !dragging && Math.hypot(x - startX, y - startY) <= CLICK_SLOP) {
      return;
    }
    Box held = grabbed;
    if (!dragging && (tool == Tool.RECTANGLE || tool == Tool.LASSO)) {
      effects.beginSelection(held != null);
    }
    dragging = true;
    Box box =
        held == null
            ? Box.between(startX, startY, x, y)
            : new Box(
                held.left() + x - startX, held.top() + y - startY, held.width(), held.height());
    brush = tool == Tool.RECTANGLE ? box : null;
    switch (tool) {
      case RECTANGLE -> select(box.shape());
      case LASSO -> {
        lasso.lineTo(x, y);
        var closed = new Path2D.Double(lasso);
        closed.closePath();
        select(closed);
      }
      case ZOOM -> outline = box.shape();
      case PAN -> effects.pan(startX, startY, x - startX, y - startY, false);
    }
  }

  /** The button goes up. */
  public void release(double x, double y) {
    if (!down) {
      return;
    }
    // A busy screen may have dropped the last moves.
    move(x, y);
    down = false;
    if (!dragging || tool != Tool.RECTANGLE) {
      clear();
    }
    if (!dragging) {
      effects.beginSelection(false);
      effects.click(x, y);
    } else if (tool == Tool.ZOOM) {
      effects.zoom(startX, startY, Box.between(startX, startY, x, y));
    } else if (tool == Tool.PAN) {
      effects.pan(startX, startY, x - startX, y - startY, true);
    }
  }

  /** Moves or resizes the brush by keyboard; without one, it starts in the middle of an area. */
  public void nudge(double right, double downwards, boolean resize, Box area) {
    Box old = brush;
    effects.beginSelection(old != null);
    Box box;
    if (old == null) {
      box =
          new Box(
              area.centreX() - area.width() / 12,
              area.centreY() - area.height() / 12,
              area.width() / 6,
              area.height() / 6);
    } else if (resize) {
      box =
          new Box(
              old.left(),
              old.top(),
              Math.max(4, old.width() + right),
              Math.max(4, old.height() + downwards));
    } else {
      box = new Box(old.left() + right, old.top() + downwards, old.width(), old.height());
    }
    brush = box;
    select(box.shape());
  }

  private void select(Shape area) {
    outline = area;
    effects.select(area);
  }
}
