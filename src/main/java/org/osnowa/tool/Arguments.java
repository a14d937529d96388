package org.osnowa.tool;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osnowa.core.UsageException;

/** The values given for a tool's parameters. They are kept as typed, so that they can be shown and stored again. */
public final class Arguments {
    public static final Arguments NONE = new Arguments(Map.of(), Map.of());

    private final Map<String, List<String>> texts;

    /** The values that their texts alone cannot give. */
    private final Map<Typed, Object> values;

    private record Typed(String parameter, String text) {}

    private Arguments(Map<String, List<String>> texts, Map<Typed, Object> values) {
        this.values = values;
        this.texts = texts;
    }

    /** Blank texts count as not given. */
    public Arguments with(Parameter<?> parameter, List<String> given) {
        Map<String, List<String>> changed = new HashMap<>(texts);
        changed.put(
                parameter.name(),
                given.stream()
                        .flatMap(text -> parameter.kind().isList()
                                ? Arrays.stream(text.split(";", -1)).map(String::strip)
                                : Stream.of(text))
                        .filter(text -> !text.isBlank())
                        .toList());
        return new Arguments(changed, values);
    }

    /** Returns a copy with this one text for the parameter. */
    public Arguments with(Parameter<?> parameter, String given) {
        return with(parameter, List.of(given));
    }

    /**
     * Returns a copy with this text for the parameter, which stands for this value and is not parsed. A project gives
     * its own copy of a file in this way.
     */
    public <T> Arguments withValue(Parameter<T> parameter, String text, T value) {
        Map<Typed, Object> more = new HashMap<>(values);
        more.put(new Typed(parameter.name(), text), value);
        return new Arguments(texts, more).with(parameter, text);
    }

    /** Returns a copy in which the parameter is as in the other arguments, whether it is given there or not. */
    public Arguments withAsIn(Parameter<?> parameter, Arguments other) {
        Map<Typed, Object> more = new HashMap<>(values);
        other.values.forEach((typed, value) -> {
            if (typed.parameter.equals(parameter.name())) {
                more.put(typed, value);
            }
        });
        return new Arguments(texts, more).with(parameter, other.has(parameter) ? other.texts(parameter) : List.of());
    }

    /** Without all others. */
    public Arguments only(Parameter<?> parameter) {
        return new Arguments(Map.of(), values).with(parameter, texts(parameter));
    }

    /** Returns a copy in which these are not given. */
    public Arguments without(List<Parameter<?>> parameters) {
        Map<String, List<String>> rest = new HashMap<>(texts);
        parameters.forEach(parameter -> rest.remove(parameter.name()));
        return new Arguments(rest, values);
    }

    /** Returns whether it was given; a default does not count. */
    public boolean has(Parameter<?> parameter) {
        return !texts.getOrDefault(parameter.name(), List.of()).isEmpty();
    }

    /** As typed, or else the default. */
    public List<String> texts(Parameter<?> parameter) {
        return has(parameter)
                ? requireNonNull(texts.get(parameter.name()))
                : parameter.usual().isEmpty() ? List.of() : List.of(parameter.usual());
    }

    /** Returns all its values. Throws {@link UsageException} for a text that its parser refuses. */
    public <T> List<T> all(Parameter<T> parameter) {
        try {
            return texts(parameter).stream().map(text -> value(parameter, text)).toList();
        } catch (IllegalArgumentException problem) {
            throw new UsageException(
                    parameter.label() + " (--" + parameter.name() + "): " + problem.getMessage(), problem);
        }
    }

    @SuppressWarnings("unchecked") // withValue took it for a parameter of this name
    private <T> T value(Parameter<T> parameter, String text) {
        Object known = values.isEmpty() ? null : values.get(new Typed(parameter.name(), text));
        return known != null ? (T) known : parameter.parser().apply(text);
    }

    /** Returns its first value, or its default. Throws {@link UsageException} as {@link #all} does. */
    public <T> Optional<T> find(Parameter<T> parameter) {
        return all(parameter).stream().findFirst();
    }

    /** For a parameter that is mandatory or has a default. */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    /** Finds any missing or malformed value before the work starts. */
    public void check(List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            if (all(parameter).isEmpty() && parameter.required()) {
                throw missing(parameter);
            }
        }
    }

    private static UsageException missing(Parameter<?> parameter) {
        return new UsageException(message(
                "{0} is missing",
                parameter.label()
                        + (parameter.kind() == Parameter.Kind.INPUT_FILES ? "" : " (--" + parameter.name() + ")")));
    }
}
