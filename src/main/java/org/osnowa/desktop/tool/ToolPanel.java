package org.osnowa.desktop.tool;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Insets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.osnowa.command.GeoreferenceTool;
import org.osnowa.command.SheetQuery;
import org.osnowa.core.Failures;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.KnownSheet;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.scan.CornerDialog;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.session.Writing;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.ToolRun;
import org.osnowa.geodesy.Unit;
import org.osnowa.project.form.Example;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.AccountTables;
import org.osnowa.report.ResultTables;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;
import org.osnowa.tool.ToolResult;

/** A tool's form. Its output file, what the last run had to say, and Run stay in sight below the fields. */
final class ToolPanel {
    private static final int LABELS = 112;
    private static final int TALLEST_REMARK = 120;

    private final Session session;
    private final Tool tool;
    private final FormGuide guide;
    private final ParameterForm form;
    private final MapAids aids;
    private final ResultView results;
    private final ToolLayers layers;
    private final JTextArea remark = Widgets.paragraph("remark", "");
    private final JScrollPane remarks = Widgets.scrolling(remark);
    private final Set<Path> needingALook = new HashSet<>();
    private final JButton merge;
    private final JPanel panel;

    ToolPanel(Session session, MapInput map, Tool tool, Arguments values, ResultView results) {
        this.session = session;
        this.tool = tool;
        this.results = results;
        guide = FormGuide.of(tool);
        layers = new ToolLayers(session, tool.title());
        aids = new MapAids(session, map);
        Arguments start = aids.start(tool, guide);
        if (SheetQuery.SELECTORS.stream().anyMatch(values::has)) {
            start = start.without(SheetQuery.SELECTORS).without(List.of(SeriesChoice.SCALE, SystemOptions.CRS));
        }
        for (Parameter<?> parameter :
                tool.parameters().stream().filter(values::has).toList()) {
            start = start.with(parameter, values.texts(parameter));
        }
        form = new ParameterForm(tool.parameters(), start, aids, guide, LABELS);
        if (form.has(SeriesChoice.ORIGIN_LABEL)) {
            form.onChange(() -> new KnownSheet(session.preferences()).offerIn(form));
        }
        JTextArea description = Widgets.paragraph("description", tool.description());
        description.setBorder(Widgets.margin(0, 4, 6, 4));
        form.introduce(description);
        merge = Widgets.button(
                tr("Add to network"), () -> session.attempt(tr("Cannot add to the network"), this::merge));
        merge.setVisible(false);
        remark.setBorder(Widgets.margin(4, 4, 4, 4));
        remarks.setVisible(false);
        JPanel foot = Widgets.stacked(
                tool.parameters().stream()
                        .filter(parameter -> parameter.name().equals("output"))
                        .map(form::row)
                        .findFirst()
                        .orElse(null),
                remarks,
                buttons());
        panel = Widgets.stacked(null, form.component(), foot);
        Widgets.bind(panel, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "ENTER", this::runTheForm);
    }

    JComponent component() {
        return panel;
    }

    void focus() {
        form.focus();
    }

    private JComponent buttons() {
        JButton run = Widgets.button(tr("Run"), this::runTheForm);
        run.putClientProperty(
                FlatClientProperties.STYLE,
                "font: bold; background: $Button.default.borderColor; foreground:"
                        + " #fff; focusedBackground: null; hoverBackground: null");
        JButton example = Widgets.flat(Widgets.button(tr("Example"), () -> form.fill(Example.of(tool))), tr("Example"));
        example.setToolTipText(tr("Fill the form with an example"));
        example.setVisible(Example.standsAlone(tool));
        Box buttons = Box.createHorizontalBox();
        if (tool instanceof GeoreferenceTool) {
            buttons.add(Widgets.button(
                    tr("Check the corners…"),
                    () -> session.attempt(
                            tool.title(),
                            () -> new CornerDialog(session, form.checked(), needingALook, this::run).show())));
        }
        Stream.of(example, Box.createHorizontalGlue(), merge, Box.createHorizontalStrut(UIScale.scale(4)), run)
                .forEach(buttons::add);
        merge.setMargin(new Insets(2, 6, 2, 6));
        run.setMargin(merge.getMargin());
        buttons.setBorder(Widgets.margin(6, 4, 0, 4));
        return buttons;
    }

    private void runTheForm() {
        if (session.waiting().isBusy()) {
            return;
        }
        merge.setVisible(false);
        results.clear();
        say("", false);
        try {
            aids.complete(tool, form);
            run(form.checked());
        } catch (CancellationException cancelled) {
            session.say(tr("Cancelled"));
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            say(Words.capitalised(Failures.text(failure)), true);
            session.say("");
            form.revealCure(Failures.message(failure));
        }
    }

    private void run(Arguments arguments) {
        Revision revision = session.revision();
        Analysis analysis = session.current().orElse(null);
        show(
                new Writing(session)
                        .run((files, job) ->
                                ToolRun.of(tool, arguments, MapAids.openNetwork(), revision, analysis, files, job)),
                arguments);
    }

    private void show(BackgroundWork.Done<ToolResult> done, Arguments arguments) {
        ToolResult result = done.value();
        results.show(
                session.waiting()
                        .on(job -> ResultTables.of(
                                result.values(), tool instanceof Guided, guide.columns(), angles(arguments)))
                        .value(),
                result,
                done.warnings());
        say(
                Stream.of(
                                done.warnings().stream().map(warning -> tr("Warning: {0}", warning)),
                                AccountTables.notes(done.account()).stream().map(Message::toString),
                                tool.parameters().stream()
                                        .filter(parameter -> parameter.kind() == Parameter.Kind.OUTPUT_FILE)
                                        .flatMap(parameter -> arguments.texts(parameter).stream())
                                        .map(file ->
                                                tr("Wrote {0}", Path.of(file).toAbsolutePath())))
                        .flatMap(some -> some)
                        .collect(joining("\n")),
                false);
        new KnownSheet(session.preferences()).remember(arguments);
        merge.setVisible(layers.draw(result.layers()));
        if (tool instanceof GeoreferenceTool && result.values().entries().get("scans") instanceof Values.Rows scans) {
            Function<String, List<Path>> paths = filled -> scans.layer().rows().stream()
                    .filter(row -> row.value(scans.layer().schema().indexOf(filled)) != null)
                    .map(row ->
                            Path.of(row.text(scans.layer().schema().indexOf(filled.equals("file") ? "file" : "scan"))))
                    .toList();
            needingALook.removeAll(paths.apply("sheet"));
            needingALook.addAll(paths.apply("problem"));
            layers.drawPictures(paths.apply("file"));
        }
        session.say(tr("{0}: done", tool.title()));
    }

    /** A tool that takes no angles gives its own in degrees. */
    private Unit angles(Arguments arguments) {
        return arguments
                .find(InputOptions.ANGLES)
                .orElse(
                        tool.parameters().stream().anyMatch(one -> one.name().equals(InputOptions.ANGLES.name()))
                                ? session.revision().angles()
                                : Unit.DEG);
    }

    private void say(String text, boolean error) {
        Widgets.showAsError(remark, error);
        remark.setText(SettingNames.plain(text, tool.parameters()));
        remark.setSize(panel.getWidth() - UIScale.scale(24), Short.MAX_VALUE);
        remarks.setPreferredSize(
                new Dimension(0, Math.min(UIScale.scale(TALLEST_REMARK), remark.getPreferredSize().height)));
        remarks.setVisible(!text.isEmpty());
        panel.revalidate();
    }

    private void merge() {
        layers.merge();
        merge.setVisible(false);
    }
}
