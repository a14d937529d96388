package org.osnowa.desktop.scan;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.command.GeoreferenceTool;
import org.osnowa.command.ScanSheets;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Failures;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.geodesy.Position;
import org.osnowa.io.raster.Patch;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.scan.NeatLine;
import org.osnowa.scan.PlacedScan;
import org.osnowa.scan.Scan;
import org.osnowa.scan.SheetOnPaper;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Tool;

/** Shows each scan's four corners magnified, lets them be dragged, and writes the scan with them. */
public final class CornerDialog {
    private static final int OVERVIEW_PIXELS = 700;

    /** Where nothing is found, the corners start so far inside the picture. */
    private static final double INSET = 0.06;

    private record Opened(Scan scan, Patch overview) {}

    private final Session session;
    private final Arguments given;

    private final Consumer<Arguments> writer;
    private final Set<Path> written = new HashSet<>();
    private final JList<Path> scans;
    private final JTextField label = Widgets.plain(new JTextField(14), "scan label");
    private final JTextArea verdict = Widgets.paragraph("scan verdict", "");
    private final List<Position> corners = new ArrayList<>();
    private final List<ScanView> views = IntStream.of(ScanView.WHOLE, 0, 1, 3, 2)
            .mapToObj(k -> new ScanView(k, corners, this::judge))
            .toList();
    private @Nullable Opened opened;

    /**
     * @param doubtful those that need a look, which come first
     * @param writer runs the tool
     */
    public CornerDialog(Session session, Arguments given, Set<Path> doubtful, Consumer<Arguments> writer) {
        this.session = session;
        this.given = given;

        this.writer = writer;
        scans = Widgets.plain(
                new JList<>(ScanSheets.scans(given.all(GeoreferenceTool.SCANS)).stream()
                        .sorted(Comparator.comparing(scan -> !doubtful.contains(scan)))
                        .toArray(Path[]::new)),
                "scans");
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer(), "scan");
        scans.setCellRenderer((list, scan, index, selected, focused) -> {
            cell.getListCellRendererComponent(
                    list, (written.contains(scan) ? "✓ " : "") + scan.getFileName(), index, selected, focused);
            cell.setIcon(doubtful.contains(scan) ? Glyph.WARNING : null);
            return cell;
        });
        scans.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        scans.addListSelectionListener(event -> {
            if (!event.getValueIsAdjusting() && !scans.isSelectionEmpty()) {
                attempt(this::open);
            }
        });
    }

    public void show() {
        JPanel magnified = new JPanel(new GridLayout(2, 2, 4, 4));
        views.stream().skip(1).forEach(magnified::add);
        JPanel pictures = new JPanel(new GridLayout(1, 2, 8, 0));
        pictures.add(views.get(0));
        pictures.add(magnified);
        pictures.setPreferredSize(Widgets.scaled(680, 350));
        JPanel above = new JPanel(new FlowLayout(FlowLayout.LEFT));
        Stream.of(
                        new JLabel(ScanSheets.NAME.label()),
                        label,
                        Widgets.button(tr("Find the frame"), () -> attempt(this::find)),
                        Widgets.button(tr("Write"), () -> attempt(this::write)))
                .forEach(above::add);
        verdict.setRows(3);
        verdict.setBorder(Widgets.margin(6, 4, 0, 4));
        JPanel whole = new JPanel(new BorderLayout(8, 0));
        JScrollPane files = new JScrollPane(scans);
        files.setPreferredSize(Widgets.scaled(150, 0));
        whole.add(files, BorderLayout.WEST);
        whole.add(Widgets.stacked(above, pictures, verdict));
        SwingUtilities.invokeLater(() -> scans.setSelectedIndex(0));
        session.dialogs()
                .modal(tr("Corners of the neat line"), Widgets.explainedIn(whole, "scans"))
                .closer(tr("Close"))
                .show();
    }

    /** Work that is waited for must not start twice, so meanwhile the list is held. */
    private void attempt(Runnable work) {
        if (session.waiting().isBusy()) {
            return;
        }
        scans.setEnabled(false);
        try {
            work.run();
        } catch (CancellationException cancelled) {
            say(tr("Cancelled."), true);
        } catch (RuntimeException | OutOfMemoryError failure) {
            say(Words.capitalised(Failures.text(failure)), true);
        } finally {
            scans.setEnabled(true);
        }
    }

    private void open() {
        Path file = scans.getSelectedValue();
        opened = null;
        views.forEach(view -> view.show(null, null));
        label.setText(
                scans.getModel().getSize() == 1 ? given.find(ScanSheets.NAME).orElse("") : "");
        say(tr("Reading {0}", file.getFileName()), false);
        Opened read = session.waiting()
                .on(job -> {
                    Scan scan = new Scan(file, job);
                    int block = 1 + Math.max(scan.width(), scan.height()) / OVERVIEW_PIXELS;
                    return new Opened(
                            scan, new Patch(scan.reduced(block, job), AffineTransform.getScaleInstance(block, block)));
                })
                .value();
        opened = read;
        corners.clear();
        IntStream.range(0, 4)
                .forEach(k -> corners.add(new Position(
                        read.scan.height() * (k < 2 ? INSET : 1 - INSET),
                        read.scan.width() * (k == 0 || k == 3 ? INSET : 1 - INSET))));
        showCorners();
        find();
    }

    private void find() {
        Scan scan = scan();
        Arguments arguments = arguments();
        List<Position> found = session.waiting()
                .on(job -> NeatLine.find(scan, ScanSheets.of(scan.file(), arguments, job), job))
                .value();
        Collections.copy(corners, found);
        judge();
    }

    private void judge() {
        showCorners();
        Arguments arguments = arguments();
        List<Position> placed = List.copyOf(corners);
        try {
            Scan scan = scan();
            BackgroundWork.Done<PlacedScan> done = session.waiting()
                    .on(job -> PlacedScan.checked(scan, ScanSheets.of(scan.file(), arguments, job), placed, job));
            SheetOnPaper.Misfit misfit = done.value().misfit();
            say(
                    tr(
                                    "The corners fit sheet {0}: the residual is {1} mm,"
                                            + " and the proportions are out by {2} %.",
                                    done.value().sheet().sheet().name(),
                                    Decimals.fixed(misfit.worstResidual(), 2),
                                    Decimals.fixed(100 * misfit.stretch(), 2))
                            + done.warnings().stream()
                                    .map(warning -> " " + warning)
                                    .collect(joining()),
                    false);
        } catch (DataException | UsageException | CancellationException unfit) {
            say(Words.capitalised(String.valueOf(unfit.getMessage())), true);
        }
    }

    private void write() {
        Path file = scan().file();
        writer.accept(arguments()
                .with(GeoreferenceTool.SCANS, file.toString())
                .with(
                        GeoreferenceTool.CORNERS,
                        corners.stream()
                                .map(at -> Decimals.fixed(at.east(), 2) + "," + Decimals.fixed(at.north(), 2))
                                .toList()));
        written.add(file);
        say(tr("{0} is placed and written.", file.getFileName()), false);
        scans.repaint();
    }

    private Scan scan() {
        return Optional.ofNullable(opened).orElseThrow(() -> new DataException(message("No scan is open."))).scan;
    }

    private Arguments arguments() {
        return given.with(ScanSheets.NAME, label.getText());
    }

    private void showCorners() {
        Optional.ofNullable(opened).ifPresent(read -> views.forEach(view -> view.show(read.scan, read.overview)));
    }

    private void say(String text, boolean error) {
        Widgets.showAsError(verdict, error);
        verdict.setText(SettingNames.plain(text, Tool.named("georeference").parameters()));
    }
}
