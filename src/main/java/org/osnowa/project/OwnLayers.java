package org.osnowa.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.layers.ResultLayers;

/** Tells the layers that Osnowa writes from the user's. */
public final class OwnLayers {
    /** A plan's list of work for the field. */
    public static final String SETUPS = "setups";

    /** The results of an adjustment, a plan and a comparison, all of which can be computed again. */
    public static final Set<String> RESULTS = Stream.of(ResultLayers.NAMES, ComparisonLayers.NAMES, List.of(SETUPS))
            .flatMap(Collection::stream)
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> SIGNS =
            Set.of(ProjectSettings.TABLE, ResultLayers.POINTS, ComparisonLayers.POINTS);

    private OwnLayers() {}

    /** Whether it has the name of a result, or of a project's bookkeeping. */
    public static boolean hasOwnName(InputLayer layer) {
        return ProjectSettings.isBookkeeping(layer.name()) || RESULTS.contains(layer.name());
    }

    /** A user may have a layer called sheets too, so a name counts only in a file or a folder that holds results. */
    static Predicate<InputLayer> resultsAmong(List<InputLayer> layers) {
        Set<Path> withResults = layers.stream()
                .filter(layer -> SIGNS.contains(layer.name()))
                .map(InputLayer::argument)
                .collect(Collectors.toSet());
        return layer -> RESULTS.contains(layer.name()) && withResults.contains(layer.argument());
    }
}
