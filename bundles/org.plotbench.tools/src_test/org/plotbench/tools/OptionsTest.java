package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Side;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.Style;
import org.plotbench.testkit.Bench;

class OptionsTest {
  private static final OptionRegistry REGISTRY =
      OptionRegistry.of(Bench.installation().catalogue());
  private static final String STYLE =
      "# house\nstamp = FALSE\ngroup.col = c(\"navy\", \"orange\")\ncsize.pch = 0.8\n";

  @Test
  void aStyleFileIsReadSavedAndReadBack(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.style"), STYLE + "absent.option = list(a=1)\n");
    var bench = new Bench(folder);
    bench.run("ploptions(file='a.style'); ploptions(save='b.style')");
    assertTrue(bench.notes().contains("absent.option is kept but ignored"));
    assertEquals(
        "absent.option = list(a=1)\ncex = 0.8\ngroup.col = c(\"navy\", \"orange\")\nstamp = FALSE\n",
        Files.readString(folder.resolve("b.style")));
  }

  @Test
  void aStyleOfTheFirstReleaseStillOpens() {
    List<String> notes = new ArrayList<>();
    Style style = REGISTRY.readStyle(Path.of("src_test/formats/release-1.style"), notes::add);
    assertEquals(List.of(), notes);
    assertEquals(9, style.values().size());
    assertEquals(
        Optional.of(Side.BOTTOM),
        Options.BUILT_IN.with(Layer.USER, style).get(SharedOptions.LEGEND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cex = -1", "cex 1", "cex = rnorm(1)", "stamp = TRUE"})
  void oneBadLineRefusesTheFileAndIsNumbered(String line) {
    assertTrue(
        assertThrows(
                Refusal.class, () -> REGISTRY.readStyle("\nstamp = FALSE\n" + line, Notes.IGNORE))
            .getMessage()
            .startsWith("line 3: "));
  }

  @Test
  void oneBadStoredOptionSpoilsNoOther() {
    assertEquals(
        Set.of("stamp"),
        REGISTRY.readStored("cex = -1\nstamp = FALSE", Notes.IGNORE).values().keySet());
  }

  @Test
  void aRefusedCallChangesNothing() {
    var bench = new Bench();
    assertTrue(bench.refusal("ploptions(stamp=FALSE, cex='big')").contains("cex must be"));
    assertEquals("TRUE", bench.run("ploptions('stamp')").last().print());
  }

  @Test
  void aDefaultFollowsTheOptionThatItRefersTo() {
    assertEquals(
        "teal",
        new Bench()
            .run("ploptions(colors=c('teal', 'red')); ploptions('basic.col')")
            .last()
            .print());
  }

  @Test
  void everyDefaultCanBeWrittenAndReadBack() {
    var all =
        new Style(
            REGISTRY.all().stream()
                .collect(Collectors.toMap(Option::name, Options.BUILT_IN::value)));
    assertEquals(all.toText(), REGISTRY.readStyle(all.toText(), Notes.IGNORE).toText());
  }

  @Property(seed = "1", tries = 500)
  void aMutatedStyleFileGivesAStyleOrARefusal(
      @ForAll @IntRange(max = 60) int place,
      @ForAll
          @net.jqwik.api.constraints.StringLength(max = 3)
          @Chars({'(', ')', '"', '=', '\n', '-', ':', '9', 'c', ',', '\\'})
          String inserted) {
    String text = STYLE.substring(0, place) + inserted + STYLE.substring(place + 1);
    try {
      String written = REGISTRY.readStyle(text, Notes.IGNORE).toText();
      assertEquals(written, REGISTRY.readStyle(written, Notes.IGNORE).toText());
    } catch (Refusal refusal) {
      assertTrue(refusal.getMessage().startsWith("line "));
    }
  }
}
