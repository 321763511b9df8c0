package org.plotbench.tools.api;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plotbench.lang.Library;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;

/**
 * What a plug-in relies on in a class: its kind, its supertypes, its members, and which methods it
 * must implement.
 */
final class JavaApi {
  /** Only the platform implements these, so they may gain methods. */
  private static final Set<Class<?>> OURS_ALONE =
      Set.of(Catalogue.class, Contribution.class, Library.class);

  private JavaApi() {}

  static List<String> lines(String className) {
    try {
      return lines(Class.forName(className, false, JavaApi.class.getClassLoader())).toList();
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "The bundle org.plotbench.tools must require the bundle of " + className, e);
    }
  }

  private static Stream<String> lines(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return Stream.empty();
    }
    List<String> facts =
        new ArrayList<>(
            List.of(
                type.isInterface()
                    ? "interface"
                    : Modifier.isFinal(type.getModifiers()) ? "class" : "open class"));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum.*)"))
        .forEach(name -> facts.add("is " + name));
    Stream.of(type.getDeclaredFields())
        .filter(JavaApi::isVisible)
        .forEach(field -> facts.add(field.toGenericString()));
    Stream.of(type.getDeclaredConstructors())
        .filter(JavaApi::isVisible)
        .forEach(constructor -> facts.add(constructor.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(JavaApi::isVisible)
        .filter(method -> !method.getName().matches("equals|hashCode|toString"))
        .forEach(method -> facts.add(method.toGenericString()));
    if (type.isInterface() && !type.isSealed() && !OURS_ALONE.contains(type)) {
      // One line for all, so that one more method to implement is a break too.
      facts.add(
          "demands "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    return Stream.concat(
        facts.stream()
            .map(fact -> type.getName() + ": " + shortened(fact.replace(type.getName() + ".", ""))),
        Stream.of(type.getDeclaredClasses()).flatMap(JavaApi::lines));
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }

  private static String shortened(String fact) {
    return fact.replaceAll(
        "\\b(public|final|abstract|default|synchronized) |\\bjava\\.(lang|util(\\.function)?)\\.|org\\.plotbench\\.",
        "");
  }
}
