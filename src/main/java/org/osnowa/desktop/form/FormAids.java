package org.osnowa.desktop.form;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.osnowa.core.Words;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.tool.Parameter;

/** The buttons beside a form's fields that choose files and coordinate systems. */
public record FormAids(Dialogs dialogs) implements ParameterForm.Aid {
    @Override
    public List<JButton> buttons(Parameter<?> parameter, ParameterForm form) {
        Consumer<Stream<Path>> chosen =
                files -> Optional.of(files.map(Path::toString).collect(joining(File.pathSeparator)))
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> form.write(parameter, text));
        Parameter.Kind kind = parameter.placeholder().endsWith("|FILE") ? Parameter.Kind.INPUT_FILE : parameter.kind();
        return switch (kind) {
            case INPUT_FILES, INPUT_FILE ->
                List.of(button(
                        parameter,
                        Glyph.OPEN,
                        tr("Browse"),
                        () -> chosen.accept(dialogs.inputFiles(parameter.label()).stream()
                                .limit(kind == Parameter.Kind.INPUT_FILE ? 1 : Long.MAX_VALUE))));
            case OUTPUT_FILE ->
                List.of(button(
                        parameter,
                        Glyph.OPEN,
                        tr("Browse"),
                        () -> chosen.accept((parameter.placeholder().equals("FOLDER")
                                        ? dialogs.outputFolder(parameter.label())
                                        : dialogs.outputName(parameter.label(), "result"))
                                .stream())));
            default ->
                parameter.pick() != Parameter.Pick.SYSTEM
                        ? List.of()
                        : List.of(button(
                                parameter,
                                Glyph.SEARCH,
                                tr("Search the coordinate systems"),
                                () -> CrsChooser.ask(
                                        dialogs, form.read(parameter), text -> form.write(parameter, text))));
        };
    }

    public static JButton button(Parameter<?> parameter, Glyph glyph, String tip, Runnable action) {
        JButton button = Widgets.flat(new JButton(glyph), parameter.name() + " " + Words.keyword(glyph));
        button.setToolTipText(tip);
        button.addActionListener(event -> action.run());
        return button;
    }
}
