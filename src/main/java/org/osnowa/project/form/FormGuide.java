package org.osnowa.project.form;

import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/** Which fields of a form come first, which exclude each other, and which apply only at times. */
public final class FormGuide {
    /** One way to give a tool its input. */
    public record Branch(String title, List<Parameter<?>> parameters) {}

    /** Only the fields of the chosen branch are shown and count. */
    public record Fork(String label, List<Branch> branches) {
        public boolean has(Parameter<?> parameter) {
            return branches.stream().anyMatch(branch -> branch.parameters.contains(parameter));
        }
    }

    private final Set<String> essential = new HashSet<>();
    private final List<Fork> forks = new ArrayList<>();
    private final Map<Parameter<?>, Predicate<Arguments>> conditions = new HashMap<>();
    private final Map<Parameter<?>, Function<Arguments, List<String>>> offers = new HashMap<>();
    private final Map<Parameter<?>, Predicate<Arguments>> needs = new HashMap<>();
    private List<String> columns = List.of();
    private String keywords = "";
    private String page = "commands";
    private @Nullable Diagram diagram;

    private FormGuide() {}

    /** Nothing is folded or hidden. */
    public static FormGuide flat(List<Parameter<?>> parameters) {
        return new FormGuide().first(parameters.toArray(Parameter<?>[]::new));
    }

    /** The settings alone, each in its group. */
    public static FormGuide ofSettings() {
        return SettingGroups.conditions(new FormGuide());
    }

    /** What is mandatory or in the tool's example comes first. */
    public static FormGuide of(Tool tool) {
        Arguments example = Example.of(tool);
        FormGuide usual = ofSettings()
                .first(tool.parameters().stream()
                        .filter(parameter -> parameter.required() || example.has(parameter))
                        .toArray(Parameter<?>[]::new));
        return tool instanceof Guided guided ? guided.guide(usual) : usual;
    }

    public static Branch branch(String title, Parameter<?>... parameters) {
        return new Branch(title, List.of(parameters));
    }

    public FormGuide first(Parameter<?>... parameters) {
        Stream.of(parameters).map(Parameter::name).forEach(essential::add);
        return this;
    }

    public FormGuide fork(String label, Branch... branches) {
        forks.add(new Fork(label, List.of(branches)));
        Stream.of(branches).forEach(branch -> branch.parameters.forEach(this::first));
        return this;
    }

    /** Where the test fails, the fields are hidden for as long as they are empty. */
    public FormGuide when(Predicate<Arguments> applies, Parameter<?>... parameters) {
        Stream.of(parameters).forEach(parameter -> conditions.put(parameter, applies));
        return this;
    }

    /** Where the test holds, the fields are shown and count in any branch. */
    public FormGuide needing(Predicate<Arguments> needed, Parameter<?>... parameters) {
        Stream.of(parameters).forEach(parameter -> needs.put(parameter, needed));
        return this;
    }

    /** Values to choose from, which depend on the other fields. */
    public FormGuide offering(Parameter<?> parameter, Function<Arguments, List<String>> values) {
        offers.put(parameter, values);
        return this;
    }

    /** The columns of its results that are worth showing; by default all. */
    public FormGuide listing(String... names) {
        columns = List.of(names);
        return this;
    }

    /** Other names that people search for it by, as a wording that is translated later. */
    public FormGuide knownAs(String names) {
        keywords = names;
        return this;
    }

    /** The manual's page, without its extension. */
    public FormGuide explainedIn(String name) {
        page = name;
        return this;
    }

    public FormGuide drawn(Diagram figure) {
        diagram = figure;
        return this;
    }

    public boolean isEssential(Parameter<?> parameter) {
        return essential.contains(parameter.name());
    }

    public boolean applies(Parameter<?> parameter, Arguments given) {
        return conditions.getOrDefault(parameter, any -> true).test(given);
    }

    public boolean isNeeded(Parameter<?> parameter, Supplier<Arguments> given) {
        return needs.containsKey(parameter) && needs.get(parameter).test(given.get());
    }

    public Optional<Function<Arguments, List<String>>> offer(Parameter<?> parameter) {
        return Optional.ofNullable(offers.get(parameter));
    }

    public List<Fork> forks() {
        return forks;
    }

    public List<String> columns() {
        return columns;
    }

    /** In English and in the user's language. */
    public String keywords() {
        return keywords + " " + tr(keywords);
    }

    public String page() {
        return page;
    }

    public Optional<Diagram> diagram() {
        return Optional.ofNullable(diagram);
    }
}
