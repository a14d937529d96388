package org.osnowa.project.settings;

import java.util.Optional;
import org.osnowa.core.SettingFile;

/** The file of buildings, woods or walls that a plan's sights must not cross. */
public record ObstacleFile(SettingFile source) implements SettingFile.Holder<ObstacleFile> {
    @Override
    public Optional<SettingFile> file() {
        return Optional.of(source);
    }

    @Override
    public ObstacleFile withFile(SettingFile other) {
        return new ObstacleFile(other);
    }

    @Override
    public String text() {
        return source.text();
    }
}
