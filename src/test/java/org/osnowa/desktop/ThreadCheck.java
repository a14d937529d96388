package org.osnowa.desktop;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** Notes wherever Swing is touched off its thread. An exception would be lost on the thread that did it. */
final class ThreadCheck extends RepaintManager {
    private final List<String> offences = new CopyOnWriteArrayList<>();

    List<String> offences() {
        return offences;
    }

    @Override
    public void addInvalidComponent(JComponent component) {
        check();
        super.addInvalidComponent(component);
    }

    @Override
    public void addDirtyRegion(JComponent component, int x, int y, int width, int height) {
        check();
        super.addDirtyRegion(component, x, y, width, height);
    }

    private void check() {
        if (!SwingUtilities.isEventDispatchThread()) {
            List<String> own = Stream.of(new Throwable().getStackTrace())
                    .map(StackTraceElement::toString)
                    .filter(call -> call.contains("org.osnowa") && !call.contains("ThreadCheck"))
                    .toList();
            if (!own.isEmpty()) {
                offences.add(String.join("\n", own));
            }
        }
    }
}
