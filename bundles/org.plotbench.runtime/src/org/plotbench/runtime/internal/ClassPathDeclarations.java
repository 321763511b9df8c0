package org.plotbench.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.plotbench.lang.extension.PluginFault;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads declarations from every {@code plugin.xml} on a class path. */
public final class ClassPathDeclarations {
  private ClassPathDeclarations() {}

  public static Function<String, List<Declaration>> read(ClassLoader loader) {
    Map<String, List<Declaration>> byPoint = new HashMap<>();
    Set<String> bundles = new HashSet<>();
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      for (URL file : Collections.list(loader.getResources("plugin.xml"))) {
        String bundle = bundleName(file);
        if (bundles.add(bundle)) {
          try (InputStream in = file.openStream()) {
            for (Element extension :
                elements(
                    factory.newDocumentBuilder().parse(in).getElementsByTagName("extension"))) {
              List<Declaration> declarations =
                  byPoint.computeIfAbsent(
                      extension.getAttribute("point"), point -> new ArrayList<>());
              elements(extension.getChildNodes())
                  .forEach(
                      child ->
                          declarations.add(new Entry(bundle, attributes(child), file, loader)));
            }
          }
        }
      }
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new PluginFault("A plugin.xml cannot be read: " + e.getMessage(), e);
    }
    return point -> byPoint.getOrDefault(point, List.of());
  }

  private static String bundleName(URL file) throws IOException {
    try (InputStream in = new URL(file, "META-INF/MANIFEST.MF").openStream()) {
      return String.valueOf(new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"))
          .split(";")[0];
    }
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast)
        .toList();
  }

  private static Map<String, String> attributes(Element element) {
    var attributes = element.getAttributes();
    return IntStream.range(0, attributes.getLength())
        .mapToObj(attributes::item)
        .collect(Collectors.toMap(each -> each.getNodeName(), each -> each.getNodeValue()));
  }

  private record Entry(String bundle, Map<String, String> attributes, URL file, ClassLoader loader)
      implements Declaration {
    @Override
    public Optional<String> attribute(String name) {
      return Optional.ofNullable(attributes.get(name));
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      return loader.loadClass(name);
    }

    @Override
    public InputStream open(String path) throws IOException {
      return new URL(file, path).openStream();
    }
  }
}
