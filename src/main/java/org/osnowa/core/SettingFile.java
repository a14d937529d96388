package org.osnowa.core;

import static org.osnowa.core.Message.message;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that a setting names: one on the disk, or the copy that a project keeps of one.
 *
 * @param text its path, or {@code project:} and the name of the copy
 * @param contents those of the copy; null for a file on the disk, and for a copy that no open project has
 */
@SuppressWarnings("ArrayRecordComponent") // A large grid must not be compared byte by byte
public record SettingFile(String text, byte @Nullable [] contents) {
    private static final String IN_PROJECT = "project:";

    /** A setting's value that may name such a file. */
    public interface Holder<T> {
        /** Empty where the value is no file, such as a number. */
        Optional<SettingFile> file();

        /** The same value with another file. */
        T withFile(SettingFile other);

        /** As the setting's parser reads it. */
        String text();
    }

    public static SettingFile named(String text) {
        return new SettingFile(text, null);
    }

    public static SettingFile copy(String name, byte[] contents) {
        return new SettingFile(IN_PROJECT + name, contents);
    }

    public boolean isCopy() {
        return text.startsWith(IN_PROJECT);
    }

    /** Without its folders. */
    public String name() {
        return String.valueOf(path().getFileName());
    }

    /** For a copy, its bare name, which serves only in messages. */
    public Path path() {
        return Path.of(isCopy() ? text.substring(IN_PROJECT.length()) : text);
    }

    /** Such that it is found from any working folder. */
    public SettingFile absolute() {
        return isCopy() ? this : named(path().toAbsolutePath().normalize().toString());
    }

    /** Empty for a file on the disk. Throws {@link DataException} for a copy that is not at hand. */
    public Optional<byte[]> kept() {
        if (isCopy() && contents == null) {
            throw new DataException(message("No open project keeps a copy of {0}. Name the file itself.", name()));
        }
        return Optional.ofNullable(contents);
    }
}
