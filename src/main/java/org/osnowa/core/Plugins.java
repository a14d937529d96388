package org.osnowa.core;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.tr;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Finds the built-in providers of a service and those of the jars in {@code plugins/}. A broken one is skipped. */
public final class Plugins {
    private static final Set<String> PROBLEMS = Collections.synchronizedSet(new LinkedHashSet<>());
    private static final Map<Path, ClassLoader> LOADERS = loaders(Home.folder("plugins"));

    private Plugins() {}

    /**
     * The built-in ones first.
     *
     * @param key tries a provider out and gives its name, which must be new
     */
    public static <T> List<T> load(Class<T> service, Function<T, String> key) {
        Map<String, T> found = new LinkedHashMap<>();
        builtIn(service).forEach(provider -> found.put(key.apply(provider), provider));
        LOADERS.forEach((jar, loader) -> {
            try {
                Map<String, T> own = new LinkedHashMap<>();
                ServiceLoader.load(service, loader).stream()
                        .filter(provider -> loader.equals(provider.type().getClassLoader()))
                        .map(ServiceLoader.Provider::get)
                        .forEach(provider -> {
                            String name = key.apply(provider);
                            if (found.containsKey(name) || own.put(name, provider) != null) {
                                throw new IllegalArgumentException(tr("the name '{0}' is taken", name));
                            }
                        });
                found.putAll(own);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                skip(jar, broken);
            }
        });
        return List.copyOf(found.values());
    }

    /** Each is made only when the stream reaches it, and is not tried out. */
    public static <T> Stream<T> builtIn(Class<T> service) {
        return ServiceLoader.load(service, service.getClassLoader()).stream().map(ServiceLoader.Provider::get);
    }

    /** Whether there are any in the folder, sound or not. */
    public static boolean exist() {
        return !LOADERS.isEmpty() || !PROBLEMS.isEmpty();
    }

    /** What was skipped so far, and why. */
    public static List<String> problems() {
        return List.copyOf(PROBLEMS);
    }

    /**
     * Each plug-in sees the folder's libraries, which are the jars that offer nothing to Osnowa, but no other plug-in.
     */
    private static Map<Path, ClassLoader> loaders(Path folder) {
        Map<Path, URL> plugins = new TreeMap<>();
        List<URL> libraries = new ArrayList<>();
        for (File file :
                requireNonNullElse(folder.toFile().listFiles((in, name) -> name.endsWith(".jar")), new File[0])) {
            try (ZipFile jar = new ZipFile(file)) {
                if (jar.stream().anyMatch(entry -> entry.getName().startsWith("META-INF/services/org.osnowa."))) {
                    plugins.put(file.toPath(), file.toURI().toURL());
                } else {
                    libraries.add(file.toURI().toURL());
                }
            } catch (IOException damaged) {
                skip(file.toPath(), damaged);
            }
        }
        Map<Path, ClassLoader> loaders = new TreeMap<>();
        plugins.forEach((jar, url) -> loaders.put(
                jar,
                new URLClassLoader(
                        Stream.concat(Stream.of(url), libraries.stream()).toArray(URL[]::new),
                        Plugins.class.getClassLoader())));
        return loaders;
    }

    private static void skip(Path jar, Throwable cause) {
        PROBLEMS.add(tr(
                "The plug-in {0} is skipped: {1}",
                jar,
                cause instanceof IllegalArgumentException
                        ? cause.getMessage()
                        : cause + (cause.getCause() == null ? "" : tr(", from {0}", cause.getCause()))));
    }
}
