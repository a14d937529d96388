package org.osnowa.project;

import static org.osnowa.core.Message.message;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.osnowa.core.Job;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.PendingFiles;

/** The bookkeeping of a project file, among the layers that were opened. */
record StoredProject(Path file, ProjectSettings settings, List<InputLayer> layers) {
    /** That of the first project among them. One of a later format is refused. */
    static Optional<StoredProject> among(List<InputLayer> layers) {
        List<InputLayer> own = layers.stream()
                .filter(layer -> ProjectSettings.isBookkeeping(layer.name()))
                .toList();
        return own.stream()
                .filter(layer -> layer.name().equals(ProjectSettings.TABLE))
                .findFirst()
                .map(table -> new StoredProject(
                        table.file(),
                        ProjectSettings.among(own).orElseThrow(),
                        own.stream()
                                .filter(layer -> layer.argument().equals(table.argument()))
                                .toList()));
    }

    Optional<Layer> table(String name) {
        return layers.stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .map(layer -> layer.asStored().layer());
    }

    /**
     * Where a file is now that format 1 stored by its full path. If the project has moved together with it, the end of
     * that path leads to it from the project's folder.
     */
    Path located(String stored, Job job) {
        List<String> names = Arrays.stream(stored.split("[/\\\\]", -1))
                .filter(name -> !name.isEmpty() && !name.endsWith(":"))
                .toList();
        for (int first = 0; first < names.size() && !Files.exists(Path.of(stored)); first++) {
            Path moved = file.toAbsolutePath()
                    .resolveSibling(String.join("/", names.subList(first, names.size())))
                    .normalize();
            if (Files.exists(moved) && !PendingFiles.isSame(moved, file)) {
                job.warn(message("{0} is no longer there, so {1} is taken in its place.", stored, moved));
                return moved;
            }
        }
        return Path.of(stored);
    }
}
