package org.osnowa.core;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;

/** The folder that holds {@code styles/} and {@code data/}; the launcher names it. */
public final class Home {
    private Home() {}

    public static Path folder(String name) {
        return Path.of(System.getProperty("osnowa.home", "."), name).normalize();
    }

    /** {@code ~/.osnowa}, unless the property {@code osnowa.user} names another. */
    public static Path ofUser() {
        return Path.of(System.getProperty("osnowa.user", System.getProperty("user.home") + "/.osnowa"));
    }

    public static String version() {
        return requireNonNullElse(Home.class.getPackage().getImplementationVersion(), "development");
    }
}
