package org.osnowa.desktop.mode;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.osnowa.desktop.action.Commands;
import org.osnowa.desktop.action.Commands.Command;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;

/** The map modes, as commands. Each also has a letter that works while the map has the focus. */
public final class Modes {
    private final List<Command> all = new ArrayList<>();
    private final Map<Glyph, Runnable> choosers = new EnumMap<>(Glyph.class);
    private final Session session;
    private final MapInput input;
    private final Commands commands;
    private String chosen = "";

    public Modes(Session session, MapInput input, Commands commands, Consumer<String> identified) {
        this.session = session;
        this.input = input;
        this.commands = commands;
        add(tr("Select"), 'S', Glyph.SELECT, new SelectMode(session));
        add(tr("Pan"), 'P', Glyph.PAN, new PanMode(session.map()));
        add(tr("Add point"), 'A', Glyph.ADD_POINT, new AddPointMode(session));
        add(tr("Move point"), 'M', Glyph.MOVE, new MoveMode(session));
        add(tr("Draw observation"), 'O', Glyph.OBSERVE, new ObserveMode(session, input::refresh));
        add(tr("Delete by click"), 'D', Glyph.DELETE, new DeleteMode(session));
        add(tr("Measure"), 'R', Glyph.MEASURE, new MeasureMode(session));
        add(tr("Identify"), 'I', Glyph.IDENTIFY, new IdentifyMode(session, identified));
        // A click that was meant to select must not add a point to the next network.
        session.onLeaving(requireNonNull(choosers.get(Glyph.SELECT)));
    }

    public List<Command> all() {
        return all;
    }

    public void addPoints() {
        requireNonNull(choosers.get(Glyph.ADD_POINT)).run();
    }

    private void add(String title, char letter, Glyph glyph, MapMode mode) {
        Runnable choose = () -> {
            chosen = title;
            input.choose(mode);
            session.map().requestFocusInWindow();
            commands.refresh();
        };
        choosers.put(glyph, choose);
        all.add(commands.of(title, choose)
                .key("control " + (all.size() + 1))
                .icon(glyph, tr("{0}: {1} on the map", title, letter))
                .whenOpen()
                .checked(() -> chosen.equals(title)));
        Widgets.bind(session.map(), JComponent.WHEN_FOCUSED, String.valueOf(letter), choose);
        if (chosen.isEmpty()) {
            chosen = title;
            input.choose(mode);
        }
    }
}
