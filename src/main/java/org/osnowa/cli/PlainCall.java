package org.osnowa.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnowa.core.Plugins;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/**
 * A line that names a built-in tool, its files and its options in the plainest way. Reading it here spares loading
 * picocli and the other tools, which takes a quarter of a small job's time. All other lines are picocli's.
 */
record PlainCall(Tool tool, Arguments arguments, String json) {
    static Optional<PlainCall> of(List<String> words) {
        return words.isEmpty() || Plugins.exist()
                ? Optional.empty()
                : Plugins.builtIn(Tool.class)
                        .filter(tool -> tool.name().equals(words.get(0)))
                        .findFirst()
                        .flatMap(tool -> of(tool, new ArrayDeque<>(words.subList(1, words.size()))));
    }

    private static Optional<PlainCall> of(Tool tool, Deque<String> words) {
        Map<String, Parameter<?>> options = new HashMap<>();
        tool.parameters()
                .forEach(parameter ->
                        options.put(parameter.name().equals("output") ? "-o" : "--" + parameter.name(), parameter));
        Parameter<?> files = options.remove("--files");
        List<String> paths = new ArrayList<>();
        Arguments arguments = Arguments.NONE;
        String json = "";
        while (!words.isEmpty() && files != null) {
            String word = words.remove();
            Parameter<?> option = options.remove(word);
            boolean valueFollows = !words.isEmpty()
                    && (!words.element().startsWith("-") || words.element().equals("-"));
            if (!word.startsWith("-")) {
                paths.add(word);
            } else if (word.equals(ToolCommand.JSON) && valueFollows && json.isEmpty()) {
                json = words.remove();
            } else if (option != null
                    && option.kind() != Parameter.Kind.WORDS
                    && valueFollows != (option.kind() == Parameter.Kind.FLAG)) {
                arguments = arguments.with(option, valueFollows ? words.remove() : "true");
            } else {
                return Optional.empty();
            }
        }
        return files == null ? Optional.empty() : Optional.of(new PlainCall(tool, arguments.with(files, paths), json));
    }
}
