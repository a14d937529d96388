package org.osnowa.desktop.form;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.desktop.widget.ScrollingColumn;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.FormGuide.Fork;
import org.osnowa.project.form.SettingGroups;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * A form made from a tool's declaration: the essential fields, the rest folded, and below them the help of the one in
 * use. A field that holds anything but its default is never out of sight, unless it does not count.
 */
public final class ParameterForm {
    private static final int LABELS_IN_A_DIALOG = 190;
    private static final int TALLEST = 430;

    /** Fetches text for a field from outside the form. */
    @FunctionalInterface
    public interface Aid {
        /** Buttons that do so for this parameter; none where nothing can. */
        List<JButton> buttons(Parameter<?> parameter, ParameterForm form);
    }

    private final JPanel column = new ScrollingColumn();
    private final JTextArea help = Widgets.paragraph("help", "");
    private final Map<Parameter<?>, FormField> fields = new LinkedHashMap<>();
    private final Map<Parameter<?>, JComponent> rows = new HashMap<>();
    private final Map<Fork, JComboBox<String>> forks = new LinkedHashMap<>();
    private final List<Fold> folds = new ArrayList<>();
    private final Arguments initial;
    private final FormGuide guide;
    private final int labelWidth;
    private @Nullable Parameter<?> touched;
    private Runnable changed = () -> {};
    private boolean quiet = true;

    /** For a dialog, with every field in sight. */
    public ParameterForm(List<Parameter<?>> parameters, Arguments initial, Aid aid) {
        this(parameters, initial, aid, FormGuide.flat(parameters));
    }

    /** For a dialog. */
    public ParameterForm(List<Parameter<?>> parameters, Arguments initial, Aid aid, FormGuide guide) {
        this(parameters, initial, aid, guide, LABELS_IN_A_DIALOG);
    }

    /** Labels that are wider than the given width wrap. */
    public ParameterForm(List<Parameter<?>> parameters, Arguments initial, Aid aid, FormGuide guide, int widest) {
        this.initial = initial;
        this.guide = guide;
        FontMetrics font = help.getFontMetrics(help.getFont());
        labelWidth = Math.min(
                widest,
                12
                        + Stream.concat(
                                        parameters.stream().map(ParameterForm::title),
                                        guide.forks().stream().map(Fork::label))
                                .mapToInt(title -> UIScale.unscale(font.stringWidth(title)))
                                .max()
                                .orElse(0));
        help.setRows(widest < LABELS_IN_A_DIALOG ? 3 : 2);
        help.setBorder(Widgets.margin(6, 4, 0, 4));
        help.putClientProperty(
                FlatClientProperties.STYLE, "inactiveBackground: #00000000; foreground: $Label.disabledForeground");
        parameters.forEach(parameter -> make(parameter, aid));
        guide.diagram().ifPresent(diagram -> column.add(Widgets.stacked(null, new DiagramView(diagram), null)));
        for (Parameter<?> parameter :
                parameters.stream().filter(guide::isEssential).toList()) {
            guide.forks().stream()
                    .filter(fork -> fork.has(parameter) && !forks.containsKey(fork))
                    .forEach(this::addFork);
            column.add(row(parameter));
        }
        for (SettingGroups.Group group : SettingGroups.of(
                parameters.stream().filter(one -> !guide.isEssential(one)).toList())) {
            Fold fold = new Fold(group.title());
            group.parameters().forEach(parameter -> fold.add(row(parameter)));
            folds.add(fold);
            column.add(fold.component());
        }
        if (parameters.stream().noneMatch(guide::isEssential)) {
            folds.stream().limit(1).forEach(Fold::open);
        }
        fill(initial);
    }

    /** In place of all that the fields hold. A fork takes the first branch that has a value of its own. */
    public void fill(Arguments values) {
        quiet = true;
        fields.forEach((parameter, field) -> {
            field.write(String.join(parameter.kind().isList() ? "; " : File.pathSeparator, values.texts(parameter)));
            if (!field.isUsual() && parameter.pick() != Parameter.Pick.NETWORK) {
                unfold(parameter);
            }
        });
        forks.forEach((fork, box) -> box.setSelectedIndex(IntStream.range(0, box.getItemCount())
                .filter(k -> values.has(fork.branches().get(k).parameters().get(0)))
                .findFirst()
                .orElse(0)));
        quiet = false;
        refresh();
    }

    /** The listener may write other fields than the one that is being typed in. */
    public void onChange(Runnable listener) {
        changed = listener;
    }

    /** Above the fields, scrolling with them. */
    public void introduce(JComponent text) {
        column.add(Widgets.stacked(null, text, null), 0);
    }

    /** A field with its label and buttons; whoever adds it elsewhere takes it out of the form's column. */
    public JComponent row(Parameter<?> parameter) {
        return requireNonNull(rows.get(parameter));
    }

    /** A form with folds takes its full height at once, so that there is room to open them. */
    public JComponent component() {
        JScrollPane scroller = Widgets.scrolling(column);
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        scroller.setPreferredSize(new Dimension(
                column.getPreferredSize().width + UIScale.scale(folds.isEmpty() ? 14 : 60),
                Math.min(
                        UIScale.scale(TALLEST),
                        folds.isEmpty() ? column.getPreferredSize().height + 2 : Integer.MAX_VALUE)));
        JPanel whole = Widgets.stacked(null, scroller, help);
        return folds.isEmpty() ? whole : Widgets.explainedIn(whole, guide.page());
    }

    /** The initial arguments, with those of the fields over them. A {@link UsageException} names a wrong one. */
    public Arguments checked() {
        Arguments arguments = typed();
        for (Parameter<?> parameter : fields.keySet()) {
            try {
                // A coordinate system may take seconds to look up, so those are left to the work itself.
                arguments.check(parameter.pick() == Parameter.Pick.SYSTEM ? List.of() : List.of(parameter));
            } catch (UsageException wrong) {
                reveal(parameter);
                throw wrong;
            }
        }
        return arguments;
    }

    /** Goes to the first field that the message asks for. */
    public void revealCure(Message message) {
        Settings.curing(message, List.copyOf(fields.keySet())).stream()
                .filter(this::counts)
                .findFirst()
                .ifPresent(this::reveal);
    }

    public void focus() {
        fields.entrySet().stream()
                .filter(entry -> entry.getValue().component().isShowing())
                .min(Comparator.comparing(entry -> !entry.getValue().read().isEmpty()))
                .ifPresent(entry -> entry.getValue().editor().requestFocusInWindow());
    }

    public boolean has(Parameter<?> parameter) {
        return fields.containsKey(parameter);
    }

    /** Whether it is the field that was changed last. */
    boolean isInUse(Parameter<?> parameter) {
        return parameter.equals(touched);
    }

    public String read(Parameter<?> parameter) {
        return requireNonNull(fields.get(parameter)).read();
    }

    public void write(Parameter<?> parameter, String text) {
        requireNonNull(fields.get(parameter)).write(text);
        unfold(parameter);
    }

    private void reveal(Parameter<?> parameter) {
        unfold(parameter);
        row(parameter).setVisible(true);
        column.validate();
        requireNonNull(fields.get(parameter)).editor().requestFocusInWindow();
    }

    private void unfold(Parameter<?> parameter) {
        folds.stream().filter(fold -> fold.holds(row(parameter))).forEach(Fold::open);
    }

    private Arguments typed() {
        return typed(this::counts);
    }

    private Arguments typed(Predicate<Parameter<?>> counting) {
        Arguments arguments = initial;
        for (Map.Entry<Parameter<?>, FormField> entry : fields.entrySet()) {
            arguments = arguments.with(
                    entry.getKey(),
                    counting.test(entry.getKey()) ? entry.getValue().texts() : List.of());
        }
        return arguments;
    }

    /** Whether it is of the branch that is chosen. */
    public boolean counts(Parameter<?> parameter) {
        return guide.isNeeded(parameter, () -> typed(any -> true))
                || forks.entrySet().stream()
                        .filter(entry -> entry.getKey().has(parameter))
                        .allMatch(entry -> entry.getKey()
                                .branches()
                                .get(entry.getValue().getSelectedIndex())
                                .parameters()
                                .contains(parameter));
    }

    private void refresh() {
        if (!quiet) {
            quiet = true;
            changed.run();
            Arguments given = typed();
            fields.forEach((parameter, field) -> {
                row(parameter)
                        .setVisible(counts(parameter)
                                && (guide.applies(parameter, given)
                                        || !field.isUsual()
                                        || field.editor().hasFocus()));
                guide.offer(parameter).ifPresent(offer -> field.offer(offer.apply(given)));
            });
            quiet = false;
        }
    }

    private void make(Parameter<?> parameter, Aid aid) {
        FormField field = new FormField(parameter, guide.offer(parameter).isPresent(), () -> {
            touched = quiet ? touched : parameter;
            refresh();
        });
        fields.put(parameter, field);
        Box buttons = Box.createHorizontalBox();
        aid.buttons(parameter, this).forEach(buttons::add);
        JPanel row = labelled(parameter.name(), title(parameter), field.component());
        row.add(buttons, BorderLayout.EAST);
        rows.put(parameter, row);
        field.editor().addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                help.setText(SettingNames.plain(parameter.help(), List.copyOf(fields.keySet())));
                row.scrollRectToVisible(new Rectangle(row.getSize()));
            }
        });
    }

    private void addFork(Fork fork) {
        JComboBox<String> box = Widgets.choice(
                fork.label(),
                fork.branches().stream().map(FormGuide.Branch::title).toList());
        box.addActionListener(event -> refresh());
        forks.put(fork, box);
        column.add(labelled(fork.label(), fork.label(), box));
    }

    private JPanel labelled(String name, String title, JComponent field) {
        JTextArea label = Widgets.sized(Widgets.paragraph(name + " label", title), labelWidth);
        label.setPreferredSize(new Dimension(UIScale.scale(labelWidth), label.getPreferredSize().height));
        label.setMinimumSize(label.getPreferredSize());
        field.getAccessibleContext().setAccessibleName(title);
        JPanel row = new JPanel(new BorderLayout());
        JPanel cells = new JPanel(new GridBagLayout());
        Widgets.addRow(cells, 0, label, field);
        row.add(cells);
        return row;
    }

    private static String title(Parameter<?> parameter) {
        return parameter.label() + (parameter.required() ? " *" : "");
    }
}
