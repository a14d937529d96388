package org.osnowa.desktop;

import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.osnowa.io.table.FileNames;
import org.osnowa.tool.Arguments;

/** The window's questions and messages. Text from files is shown in text areas, where it is never taken for HTML. */
final class Dialogs {
    private static final int COLUMNS = 60;

    private final Component parent;
    private File folder = new File("").getAbsoluteFile();

    Dialogs(Component parent) {
        this.parent = parent;
    }

    void error(String title, String message) {
        JOptionPane.showMessageDialog(parent, wrapped(message), title, JOptionPane.ERROR_MESSAGE);
    }

    void inform(String title, String message) {
        JOptionPane.showMessageDialog(parent, wrapped(message), title, JOptionPane.INFORMATION_MESSAGE);
    }

    void report(String title, String text, List<String> warnings) {
        ReportArea report = new ReportArea();
        report.show(text, warnings);
        JScrollPane scroller = new JScrollPane(report);
        scroller.setPreferredSize(new Dimension(820, 320));
        JOptionPane.showMessageDialog(parent, scroller, title, JOptionPane.PLAIN_MESSAGE);
    }

    /** Shows the form until its values pass, or the user gives up. */
    Optional<Arguments> ask(String title, ParameterForm form) {
        while (JOptionPane.showConfirmDialog(
                        parent, form.component(), title, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
                == JOptionPane.OK_OPTION) {
            Optional<String> missing = form.missing();
            if (missing.isEmpty()) {
                return Optional.of(form.arguments());
            }
            error(title, missing.get() + " is missing.");
        }
        return Optional.empty();
    }

    List<Path> inputFiles(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setMultiSelectionEnabled(true);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        chooser.setFileFilter(new FileNameExtensionFilter(
                "GeoPackage, shapefile, CSV or Gama", "gpkg", "gkf", "shp", "dbf", "csv", "tsv", "txt"));
        return approved(chooser, chooser.showOpenDialog(parent))
                ? Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList()
                : List.of();
    }

    /** Adds the extension where the name lacks it, and asks before replacing anything but a GeoPackage's layers. */
    Optional<Path> outputFile(String title, String suggestion) {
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
        Path file = extension.isEmpty() || FileNames.extension(chosen).equals(extension)
                ? chosen
                : Path.of(chosen + "." + extension);
        String question = extension.equals("gpkg")
                ? " exists. Replace Osnowa's layers in it? Its other layers are kept."
                : " exists. Replace it?";
        return !Files.exists(file) || confirm(title, file + question) ? Optional.of(file) : Optional.empty();
    }

    Optional<Path> outputFolder(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return approved(chooser, chooser.showSaveDialog(parent))
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    boolean confirm(String title, String question) {
        return JOptionPane.showConfirmDialog(parent, wrapped(question), title, JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        return chooser;
    }

    private boolean approved(JFileChooser chooser, int answer) {
        if (answer == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
        }
        return answer == JFileChooser.APPROVE_OPTION;
    }

    private static JComponent wrapped(String message) {
        JTextArea text = new JTextArea(message, 0, COLUMNS);
        text.setName("message");
        text.setEditable(false);
        text.setOpaque(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        // A wrapping text area knows its height only once it has a width.
        text.setSize(text.getPreferredSize().width, Short.MAX_VALUE);
        return text;
    }
}
