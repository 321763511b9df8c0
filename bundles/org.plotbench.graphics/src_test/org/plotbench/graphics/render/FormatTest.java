package org.plotbench.graphics.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.w3c.dom.Document;

class FormatTest {
  private static final String HOSTILE = "<script>a & b</script> ]]> (é)";

  static byte[] bytes(Format format, Scene scene) {
    var out = new ByteArrayOutputStream();
    assertDoesNotThrow(() -> format.write(scene, Format.Quality.SCREEN, out));
    return out.toByteArray();
  }

  static String svg(Scene scene) {
    return new String(bytes(Format.SVG, scene), StandardCharsets.UTF_8);
  }

  private static Scene scene(String text) {
    var canvas = new Canvas(new TextStyle(12, TextStyle.Face.REGULAR, Colour.INK));
    canvas.fill(new Box(10, 10, 30, 20).shape(), Colour.rgb(0x123456));
    canvas.add(Text.at(text, 200, 60, canvas.textStyle()));
    return canvas.toScene(400, 100);
  }

  @Test
  void textStaysTextInSvg() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(bytes(Format.SVG, scene(HOSTILE))));
    assertEquals(HOSTILE, svg.getElementsByTagName("text").item(0).getTextContent());
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    assertFalse(svg(scene("a\u0000b")).contains("\u0000"));
  }

  @Test
  void aPdfHasItsSizeInPointsAndItsTextCanBeFound() throws IOException {
    try (PDDocument pdf = org.apache.pdfbox.Loader.loadPDF(bytes(Format.PDF, scene(HOSTILE)))) {
      assertEquals(300, pdf.getPage(0).getMediaBox().getWidth());
      assertEquals(HOSTILE, new PDFTextStripper().getText(pdf).strip());
    }
  }

  @Test
  void dotsPerInchChangeTheSharpnessOnly(@TempDir Path folder) throws IOException {
    List<Path> files =
        Format.PNG.save(
            List.of(scene("a"), scene("b")),
            new Format.Quality(288, false),
            folder.resolve("out.png"));
    assertEquals(List.of(folder.resolve("out.png"), folder.resolve("out-2.png")), files);
    BufferedImage image = ImageIO.read(files.get(1).toFile());
    assertEquals(1200, image.getWidth());
    assertEquals(0xFF123456, image.getRGB(30, 30));
    assertEquals(0xFFFFFFFF, image.getRGB(29, 29));
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void theSameSceneGivesTheSameBytes(Format format) {
    assertArrayEquals(bytes(format, scene("東京 Москва")), bytes(format, scene("東京 Москва")));
  }

  @Test
  void sizesTakeUnits() {
    assertEquals(Optional.of(new PageSize(672, 480)), PageSize.parse("7x5in"));
    assertEquals(96, PageSize.parse("25.4x10mm").orElseThrow().width(), 1e-9);
    assertEquals(Optional.empty(), PageSize.parse("0x100"));
  }
}
