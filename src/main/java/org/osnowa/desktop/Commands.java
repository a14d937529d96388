package org.osnowa.desktop;

import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Makes the window's actions, and keeps each one's state in step with the session. */
final class Commands {
    private final Session session;
    private final List<Runnable> refreshers = new ArrayList<>();
    private BooleanSupplier ready = () -> true;

    Commands(Session session) {
        this.session = session;
        session.onChange(this::refresh);
    }

    /** Asked before every command, which does not run if it says no. */
    void before(BooleanSupplier preparation) {
        ready = preparation;
    }

    void refresh() {
        refreshers.forEach(Runnable::run);
    }

    Command of(String title, Runnable work) {
        return new Command(title, work);
    }

    /** An action that is described step by step. */
    @SuppressWarnings("serial")
    final class Command extends AbstractAction {
        private final String title;
        private final Runnable work;

        private Command(String title, Runnable work) {
            super(title);
            this.title = title;
            this.work = work;
        }

        String title() {
            return title;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            session.attempt(title.replace("…", ""), () -> {
                if (ready.getAsBoolean()) {
                    work.run();
                }
            });
            refresh();
        }

        Command key(String shortcut) {
            putValue(ACCELERATOR_KEY, Widgets.stroke(shortcut));
            return this;
        }

        /** For the tool bar; to be called after {@link #key}, which the tip names. */
        Command icon(Glyph glyph, String tip) {
            putValue(LARGE_ICON_KEY, glyph);
            putValue(
                    SHORT_DESCRIPTION,
                    tip
                            + (getValue(ACCELERATOR_KEY) instanceof KeyStroke key
                                    ? " ("
                                            + (key.getModifiers() == 0
                                                    ? ""
                                                    : InputEvent.getModifiersExText(key.getModifiers()) + "+")
                                            + KeyEvent.getKeyText(key.getKeyCode()) + ")"
                                    : ""));
            return this;
        }

        Command when(BooleanSupplier available) {
            refreshers.add(() -> setEnabled(available.getAsBoolean()));
            return this;
        }

        Command whenOpen() {
            return when(session::isOpen);
        }

        Command checked(BooleanSupplier on) {
            putValue(SELECTED_KEY, false);
            refreshers.add(() -> putValue(SELECTED_KEY, on.getAsBoolean()));
            return this;
        }

        /** What the title is followed by at the time. */
        Command completed(Supplier<Optional<String>> rest) {
            refreshers.add(() -> {
                putValue(NAME, title + rest.get().map(text -> " " + text).orElse(""));
                setEnabled(rest.get().isPresent());
            });
            return this;
        }

        boolean isToggle() {
            return getValue(SELECTED_KEY) != null;
        }
    }
}
