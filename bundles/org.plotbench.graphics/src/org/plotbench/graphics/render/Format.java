package org.plotbench.graphics.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.AtomicFile;
import org.plotbench.graphics.internal.paint.PdfSurface;
import org.plotbench.graphics.internal.paint.PngWriter;
import org.plotbench.graphics.internal.paint.RasterSurface;
import org.plotbench.graphics.internal.paint.SvgSurface;
import org.plotbench.graphics.scene.Scene;

/** The file formats of pictures. The same scenes always give the same bytes. */
public enum Format {
  /** Pixels. */
  PNG,
  /** Vectors, with text as text. */
  SVG,
  /** Vectors, with the font embedded; one file holds all pages. */
  PDF;

  /**
   * How a file is written.
   *
   * @param dpi the sharpness of a PNG, and of embedded layers of points, which get at least 200
   * @param allVector whether layers of over 50,000 points stay vectors, however large the file gets
   */
  public record Quality(double dpi, boolean allVector) {
    /** One pixel of the file for each of the scene. */
    public static final Quality SCREEN = new Quality(96, false);
  }

  /** The format that a file's ending asks for. */
  public static Optional<Format> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> name.endsWith(format.ending())).findFirst();
  }

  /** The usual ending, with its dot. */
  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Writes one page. */
  public void write(Scene scene, Quality quality, OutputStream out) throws IOException {
    switch (this) {
      case PNG ->
          PngWriter.write(
              RasterSurface.paint(scene, quality.dpi() / 96, Theme.LIGHT), quality.dpi(), out);
      case SVG -> SvgSurface.write(scene, quality, out);
      case PDF -> PdfSurface.write(List.of(scene), quality, out);
    }
  }

  /**
   * Writes pages, all or none: one PDF, or else the file itself, NAME-2.png and so on.
   *
   * @return the files
   */
  public List<Path> save(List<Scene> pages, Quality quality, Path file) {
    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    if (this == PDF) {
      files.put(file, out -> PdfSurface.write(pages, quality, out));
    } else {
      String name = String.valueOf(file.getFileName());
      int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
      for (Scene page : pages) {
        Path path =
            files.isEmpty()
                ? file
                : file.resolveSibling(
                    name.substring(0, dot) + "-" + (files.size() + 1) + name.substring(dot));
        files.put(path, out -> write(page, quality, out));
      }
    }
    AtomicFile.writeAll(files);
    return List.copyOf(files.keySet());
  }
}
