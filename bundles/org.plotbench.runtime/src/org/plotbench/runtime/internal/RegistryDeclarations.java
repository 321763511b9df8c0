package org.plotbench.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.plotbench.lang.extension.PluginFault;

/** Reads declarations from the Equinox extension registry. */
public final class RegistryDeclarations {
  private RegistryDeclarations() {}

  public static List<Declaration> of(String point) {
    return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
        .<Declaration>map(Element::new)
        .toList();
  }

  /** Not done at every start, because it is slow, and unsafe in several processes at once. */
  public static void reconcileDropins() {
    for (Bundle bundle : context().getBundles()) {
      if ("org.eclipse.equinox.p2.reconciler.dropins".equals(bundle.getSymbolicName())) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
          throw new PluginFault("The folder dropins cannot be read: " + e.getMessage(), e);
        }
      }
    }
  }

  private static BundleContext context() {
    return FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext();
  }

  private record Element(IConfigurationElement element) implements Declaration {
    @Override
    public String bundle() {
      return element.getContributor().getName();
    }

    @Override
    public Optional<String> attribute(String name) {
      return Optional.ofNullable(element.getAttribute(name));
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      return holder().loadClass(name);
    }

    @Override
    public InputStream open(String path) throws IOException {
      URL entry = holder().getEntry(path);
      if (entry == null) {
        throw new NoSuchFileException(path);
      }
      return entry.openStream();
    }

    private Bundle holder() {
      return context()
          .getBundle(Long.parseLong(((RegistryContributor) element.getContributor()).getId()));
    }
  }
}
