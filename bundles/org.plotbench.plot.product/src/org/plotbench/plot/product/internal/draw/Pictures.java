package org.plotbench.plot.product.internal.draw;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Column;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.lang.FileAccess;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.CrossTable;

/** Fills each cell with the picture that its first row names. */
public final class Pictures implements Filling {
  private static final double MOST_PIXELS = 4e7;
  private static final int LONGEST_SIDE = 1600;

  private final Map<Node, BufferedImage> pictures = new HashMap<>();

  /** Reads the files, each once; one that cannot be read leaves a note. */
  public Pictures(CrossTable table, List<Node> nodes, Column paths, FileAccess files, Notes notes) {
    Map<String, List<Node>> byFile = new LinkedHashMap<>();
    for (Node node : nodes) {
      node.cells().map(table::firstRow).min().stream()
          .filter(row -> !paths.isMissing(row))
          .forEach(
              row -> byFile.computeIfAbsent(paths.text(row), file -> new ArrayList<>()).add(node));
    }
    int side = (int) Math.max(16, Math.min(LONGEST_SIDE, Math.sqrt(MOST_PIXELS / byFile.size())));
    List<String> failures = new ArrayList<>();
    byFile.forEach(
        (file, users) -> {
          Progress.checkCancelled();
          try {
            BufferedImage picture = decode(files.attachment(file), side);
            users.forEach(node -> pictures.put(node, picture));
          } catch (IOException e) {
            failures.add(file + " (" + AtomicFile.reason(e) + ")");
          } catch (Refusal | IllegalArgumentException | IndexOutOfBoundsException e) {
            // The decoders report some kinds of damage by unchecked exceptions.
            failures.add(file + " (" + e.getMessage() + ")");
          }
        });
    if (!failures.isEmpty()) {
      notes.add(
          "image: "
              + Notes.count(failures.size(), "picture")
              + " could not be read: "
              + failures.get(0)
              + (failures.size() > 1 ? " and others." : "."));
    }
  }

  /** Large pictures are thinned while they are read, so that they never fill the memory. */
  private static BufferedImage decode(byte[] bytes, int side) throws IOException {
    try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw new Refusal("not a PNG, JPEG, GIF, BMP or TIFF file");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input);
        int step = 1 + (Math.max(reader.getWidth(0), reader.getHeight(0)) - 1) / side;
        ImageReadParam thinning = reader.getDefaultReadParam();
        thinning.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, thinning);
      } finally {
        reader.dispose();
      }
    }
  }

  @Override
  public void draw(Canvas canvas, List<Patch> cells) {
    for (Patch cell : cells) {
      BufferedImage picture = pictures.get(cell.node());
      if (picture != null) {
        Box box = cell.bounds();
        double scale =
            Math.max(box.width() / picture.getWidth(), box.height() / picture.getHeight());
        double width = scale * picture.getWidth();
        double height = scale * picture.getHeight();
        canvas.clipped(
            cell.shape(),
            inside ->
                inside.add(
                    new Mark.Picture(
                        picture,
                        new Box(
                            box.centreX() - width / 2,
                            box.centreY() - height / 2,
                            width,
                            height))));
      }
    }
  }
}
