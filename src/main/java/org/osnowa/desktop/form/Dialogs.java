package org.osnowa.desktop.form;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.io.Formats;
import org.osnowa.io.RasterFile;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.format.FileFormat;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.tool.Arguments;

/** The window's questions and messages. */
public final class Dialogs {
    private static final int WIDTH = 480;

    private final Window parent;
    private File folder = new File("").getAbsoluteFile();

    public Dialogs(Window parent) {
        this.parent = parent;
    }

    /** Where the next file chooser opens. */
    public void startIn(Path other) {
        folder = other.toFile();
    }

    public Modal modal(String title, JComponent content) {
        return new Modal(parent, title, content);
    }

    public void error(String title, String message) {
        modal(title, notice("OptionPane.errorIcon", message)).closer("OK").show();
    }

    /** Shows nothing where there are none. */
    public void warn(String title, List<?> warnings) {
        if (!warnings.isEmpty()) {
            modal(
                            title,
                            notice(
                                    "OptionPane.warningIcon",
                                    warnings.stream().map(String::valueOf).collect(joining("\n\n"))))
                    .closer("OK")
                    .show();
        }
    }

    public void inform(String title, String message) {
        modal(title, notice("OptionPane.informationIcon", message)).closer("OK").show();
    }

    /** Which button was pressed. */
    public enum Answer {
        FIRST,
        SECOND,
        CANCEL
    }

    /** With one answer or two, and Cancel. */
    public Answer choose(String title, String question, String... answers) {
        AtomicReference<Answer> chosen = new AtomicReference<>(Answer.CANCEL);
        Modal modal = modal(title, notice("OptionPane.questionIcon", question));
        for (int i = 0; i < answers.length; i++) {
            Answer answer = i == 0 ? Answer.FIRST : Answer.SECOND;
            modal.button(answers[i], () -> chosen.set(answer));
        }
        modal.closer(tr("Cancel")).show();
        return requireNonNull(chosen.get());
    }

    public boolean confirm(String title, String question, String answer) {
        return choose(title, question, answer) == Answer.FIRST;
    }

    /** Shows the form until the action takes its values, or the user gives up. */
    public void ask(String title, ParameterForm form, Consumer<Arguments> action) {
        modal(title, form.component())
                .button("OK", () -> action.accept(form.checked()))
                .closer(tr("Cancel"))
                .show();
    }

    public List<Path> inputFiles(String title) {
        return inputFiles(
                title,
                tr("All files that Osnowa reads"),
                Stream.concat(Formats.extensions(FileFormat::extensions).stream(), RasterFile.EXTENSIONS.stream())
                        .toArray(String[]::new));
    }

    public List<Path> inputFiles(String title, String kind, String... extensions) {
        JFileChooser chooser = chooser(title);
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        chooser.setFileFilter(new FileNameExtensionFilter(kind, extensions));
        return approved(chooser, chooser.showOpenDialog(parent))
                ? Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList()
                : List.of();
    }

    /** Asks before replacing anything. */
    public Optional<Path> outputFile(String title, String suggestion) {
        String question = suggestion.endsWith(GeoPackageFormat.EXTENSION)
                ? later("{0} exists. Replace the network and its results in it? Its other layers are kept.")
                : later("{0} {0|exists|exist}. Replace {0|it|them}?");
        return outputName(title, suggestion)
                .filter(file -> !Files.exists(file) || confirm(title, tr(question, List.of(file)), tr("Replace")));
    }

    /** True at once where there are none. */
    public boolean mayReplace(List<Path> files) {
        return files.isEmpty()
                || confirm(
                        tr("Replace"),
                        tr("{0} {0|exists|exist}. Replace {0|it|them}?", files)
                                + (files.stream().map(FileNames::extension).anyMatch(GeoPackageFormat.EXTENSION::equals)
                                        ? " "
                                                + tr("In a GeoPackage, only Osnowa's layers of"
                                                        + " the same names are replaced.")
                                        : ""),
                        tr("Replace"));
    }

    /** Adds the extension where the name lacks it. */
    public Optional<Path> outputName(String title, String suggestion) {
        String extension = FileNames.extension(Path.of(suggestion));
        JFileChooser chooser = chooser(title);
        if (!extension.isEmpty()) {
            chooser.setFileFilter(new FileNameExtensionFilter("*." + extension, extension));
        }
        chooser.setSelectedFile(new File(folder, suggestion));
        if (!approved(chooser, chooser.showSaveDialog(parent))) {
            return Optional.empty();
        }
        Path chosen = chooser.getSelectedFile().toPath();
        return Optional.of(
                extension.isEmpty() || FileNames.extension(chosen).equals(extension)
                        ? chosen
                        : Path.of(chosen + "." + extension));
    }

    /** Any format of layers will do; a name without an extension takes the suggestion's. */
    public Optional<Path> layerOutput(String title, String suggestion) {
        JFileChooser chooser = chooser(title);
        List<String> extensions = List.of("shp", "gpkg", "geojson", "dxf", "csv");
        chooser.setFileFilter(
                new FileNameExtensionFilter("*." + String.join(", *.", extensions), extensions.toArray(String[]::new)));
        chooser.setSelectedFile(new File(folder, suggestion));
        return Optional.of(chooser)
                .filter(any -> approved(chooser, chooser.showSaveDialog(parent)))
                .map(any -> chooser.getSelectedFile().toPath())
                .map(chosen -> extensions.contains(FileNames.extension(chosen))
                        ? chosen
                        : Path.of(chosen + "." + FileNames.extension(Path.of(suggestion))));
    }

    public Optional<Path> outputFolder(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return approved(chooser, chooser.showSaveDialog(parent))
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setPreferredSize(Widgets.scaled(680, 440));
        return chooser;
    }

    private boolean approved(JFileChooser chooser, int answer) {
        if (answer == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
        }
        return answer == JFileChooser.APPROVE_OPTION;
    }

    private static JComponent notice(String icon, String message) {
        JTextArea text = Widgets.sized(Widgets.paragraph("message", message), WIDTH);
        JScrollPane scroller = Widgets.scrolling(text);
        scroller.setPreferredSize(new Dimension(
                UIScale.scale(WIDTH + 16), Math.min(UIScale.scale(420), text.getPreferredSize().height + 4)));
        JLabel sign = new JLabel(UIManager.getIcon(icon));
        sign.setVerticalAlignment(SwingConstants.TOP);
        JPanel panel = new JPanel(new BorderLayout(UIScale.scale(12), 0));
        panel.add(sign, BorderLayout.WEST);
        panel.add(scroller);
        return panel;
    }
}
