package org.plotbench.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.options.internal.StyleReader;

/** All installed options, and the checks that every layer's settings pass. */
public final class OptionRegistry {
  /** The extension point for style files that replace built-in defaults. */
  public static final ExtensionPoint<Void> STYLES =
      new ExtensionPoint<>("org.plotbench.options.styles", Void.class, "default style");

  private static final Map<Catalogue, OptionRegistry> BY_CATALOGUE = new ConcurrentHashMap<>();

  private final Map<String, List<Option<?>>> sets = new LinkedHashMap<>();
  private final Map<String, Option<?>> byName = new HashMap<>();
  private final Style houseStyle;

  private OptionRegistry(Catalogue catalogue) {
    catalogue.load(OptionSet.POINT).forEach((title, set) -> add(title, set, catalogue));
    houseStyle = readHouseStyle(catalogue);
  }

  /** The registry of an installation. The first use loads every bundle's options. */
  public static OptionRegistry of(Catalogue catalogue) {
    return BY_CATALOGUE.computeIfAbsent(catalogue, OptionRegistry::new);
  }

  private void add(String title, OptionSet set, Catalogue catalogue) {
    List<Option<?>> accepted = new ArrayList<>();
    for (Option<?> option : set.options()) {
      Optional<String> taken = option.names().stream().filter(byName::containsKey).findFirst();
      if (taken.isPresent()) {
        catalogue.report(
            "The option "
                + taken.get()
                + " of \""
                + title
                + "\" is skipped, since another has that name.");
      } else {
        accepted.add(option);
        option.names().forEach(name -> byName.put(name, option));
      }
    }
    sets.put(title, List.copyOf(accepted));
  }

  private Style readHouseStyle(Catalogue catalogue) {
    List<Contribution<Void>> files = new ArrayList<>(catalogue.all(STYLES));
    files.sort(
        Comparator.comparingInt(OptionRegistry::priority)
            .reversed()
            .thenComparing(Contribution::bundle));
    Map<String, Value> values = new HashMap<>();
    for (Contribution<Void> file : files) {
      String path = file.attribute("file").orElse("");
      String source = "The default style " + path + " of " + file.bundle();
      try (InputStream in = file.open(path)) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        StyleReader.read(
                text,
                this,
                Notes.IGNORE,
                fault ->
                    catalogue.report(
                        source + " has a bad entry, which is skipped: " + fault.getMessage()))
            .forEach(values::putIfAbsent);
      } catch (IOException e) {
        catalogue.report(source + " cannot be read: " + AtomicFile.reason(e) + ".");
      }
    }
    return new Style(values);
  }

  private static int priority(Contribution<Void> file) {
    return file.attribute("priority")
        .filter(text -> text.matches("-?\\d{1,9}"))
        .map(Integer::parseInt)
        .orElse(0);
  }

  /** The options by the title of their set. */
  public Map<String, List<Option<?>>> sets() {
    return Collections.unmodifiableMap(sets);
  }

  /** All options. */
  public List<Option<?>> all() {
    return sets.values().stream().flatMap(List::stream).toList();
  }

  /** What branded products lay over the built-in defaults. */
  public Style houseStyle() {
    return houseStyle;
  }

  /** The option with this name or alias. */
  public Optional<Option<?>> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The option with this name or alias; refuses with the nearest name if there is none. */
  public Option<?> require(String name) {
    return find(name)
        .orElseThrow(() -> Spelling.unknown("option", name, new TreeSet<>(byName.keySet())));
  }

  /**
   * Checks settings for one layer, and returns them by main name. NULL passes, to remove a setting.
   */
  public Map<String, Value> check(List<Value.Entry> settings) {
    Map<String, Value> checked = new LinkedHashMap<>();
    for (Value.Entry setting : settings) {
      if (setting.name().isEmpty()) {
        throw new Refusal(
            "An option needs a name, but " + setting.value().describe() + " has none.");
      }
      Option<?> option = require(setting.name());
      if (!(setting.value() instanceof Value.Null)) {
        option.type().convert(setting.value(), setting.name());
      }
      if (checked.put(option.name(), setting.value()) != null) {
        throw new Refusal("The option " + setting.name() + " is given twice.");
      }
    }
    return checked;
  }

  /** Reads the text of a style file. One bad line refuses it all; an unknown name gives a note. */
  public Style readStyle(String text, Notes notes) {
    return new Style(
        StyleReader.read(
            text,
            this,
            notes,
            fault -> {
              throw fault;
            }));
  }

  /** Reads stored settings, of which a bad line gives a note and spoils no other. */
  public Style readStored(String text, Notes notes) {
    return new Style(
        StyleReader.read(
            text,
            this,
            notes,
            fault -> notes.add("A stored option is ignored: " + fault.getMessage())));
  }

  /** Reads a style file. */
  public Style readStyle(Path file, Notes notes) {
    try {
      if (Files.size(file) > Parser.LONGEST_SCRIPT) {
        throw new Refusal("it is longer than 10 MB.");
      }
      return readStyle(Files.readString(file), notes);
    } catch (CharacterCodingException e) {
      throw new Refusal("The style file " + file + " is not UTF-8 text.", e);
    } catch (IOException e) {
      throw new Refusal(
          "Cannot read the style file " + file + ": " + AtomicFile.reason(e) + ".", e);
    } catch (Refusal e) {
      throw new Refusal("The style file " + file + " is refused: " + e.getMessage(), e);
    }
  }
}
