package org.dueline.core;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Equinox's extension registry without OSGi, filled from each plugin.xml on the class path. */
final class ClassPathRegistry {
  private static final String PLUGIN_XML = "plugin.xml";

  static final IExtensionRegistry INSTANCE = load();

  private ClassPathRegistry() {}

  private static IExtensionRegistry load() {
    Object token = new Object();
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
    ClassLoader loader = ClassPathRegistry.class.getClassLoader();
    try {
      for (URL url : Collections.list(loader.getResources(PLUGIN_XML))) {
        String bundle = bundleName(url);
        try (InputStream in = url.openStream()) {
          registry.addContribution(
              in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, token);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The plug-ins on the class path cannot be read.", e);
    }
    return registry;
  }

  /** The Bundle-SymbolicName beside a plugin.xml; a plain jar goes by its address. */
  private static String bundleName(URL pluginXml) throws IOException {
    String address = pluginXml.toString();
    String root = address.substring(0, address.length() - PLUGIN_XML.length());
    try (InputStream in = URI.create(root + JarFile.MANIFEST_NAME).toURL().openStream()) {
      String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
      return name == null ? root : name.split(";")[0].strip();
    } catch (FileNotFoundException noManifest) {
      return root;
    }
  }
}
