package org.plotbench.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Notes;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.lang.extension.PluginFault;

/**
 * Checks declarations, refuses duplicate names, and makes each contribution's class on first use.
 */
public final class DeclaredCatalogue implements Catalogue {
  private static final String OURS = "org.plotbench.";

  private final Function<String, List<Declaration>> declarations;
  private final Notes problems;
  private final Map<ExtensionPoint<?>, List<? extends Contribution<?>>> points =
      new ConcurrentHashMap<>();
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  public DeclaredCatalogue(Function<String, List<Declaration>> declarations, Notes problems) {
    this.declarations = declarations;
    this.problems = problems;
  }

  @Override
  @SuppressWarnings("unchecked") // Each list is stored under the point that typed it.
  public <T> List<Contribution<T>> all(ExtensionPoint<T> point) {
    return (List<Contribution<T>>) points.computeIfAbsent(point, key -> read(point));
  }

  @Override
  public void report(String problem) {
    if (reported.add(problem)) {
      problems.add(problem);
    }
  }

  private <T> List<Contribution<T>> read(ExtensionPoint<T> point) {
    List<Declaration> sorted = new ArrayList<>(declarations.apply(point.id()));
    // The product's own come first, so that no plug-in can take a name from them.
    sorted.sort(
        Comparator.comparing((Declaration each) -> !each.bundle().startsWith(OURS))
            .thenComparing(Declaration::bundle));
    Map<String, String> holders = new HashMap<>();
    List<Contribution<T>> accepted = new ArrayList<>();
    for (Declaration declaration : sorted) {
      var contribution = new Declared<>(point, declaration);
      List<String> names =
          Stream.concat(Stream.of(contribution.name()), contribution.aliases().stream()).toList();
      Optional<String> taken = names.stream().filter(holders::containsKey).findFirst();
      if (contribution.name().isEmpty()) {
        report(
            "A "
                + point.kind()
                + " of "
                + declaration.bundle()
                + " is skipped, since it has no name.");
      } else if (taken.isPresent()) {
        report(
            "The "
                + point.kind()
                + " "
                + taken.get()
                + " of "
                + declaration.bundle()
                + " is skipped, since "
                + holders.get(taken.get())
                + " has that name.");
      } else {
        names.forEach(name -> holders.put(name, declaration.bundle()));
        accepted.add(contribution);
      }
    }
    return List.copyOf(accepted);
  }

  private static final class Declared<T> implements Contribution<T> {
    private final ExtensionPoint<T> point;
    private final Declaration declaration;
    private @Nullable T instance;

    Declared(ExtensionPoint<T> point, Declaration declaration) {
      this.point = point;
      this.declaration = declaration;
    }

    @Override
    public String name() {
      return attribute("name").orElse("");
    }

    @Override
    public List<String> aliases() {
      return attribute("aliases")
          .map(names -> List.of(names.strip().split(" +")))
          .orElse(List.of());
    }

    @Override
    public String bundle() {
      return declaration.bundle();
    }

    @Override
    public Optional<String> attribute(String name) {
      return declaration.attribute(name).filter(text -> !text.isBlank());
    }

    @Override
    public synchronized T get() {
      T made = instance;
      if (made == null) {
        try {
          made =
              declaration
                  .loadClass(attribute("class").orElse(""))
                  .asSubclass(point.type())
                  .getConstructor()
                  .newInstance();
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
          throw new PluginFault(
              "The "
                  + point.kind()
                  + " "
                  + name()
                  + " of "
                  + bundle()
                  + " cannot be loaded: "
                  + Objects.requireNonNullElse(e.getCause(), e),
              e);
        }
        instance = made;
      }
      return made;
    }

    @Override
    public InputStream open(String path) throws IOException {
      return declaration.open(path);
    }
  }
}
