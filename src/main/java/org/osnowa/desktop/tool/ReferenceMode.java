package org.osnowa.desktop.tool;

import static org.osnowa.core.Message.tr;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.mode.MapMode;
import org.osnowa.desktop.session.Session;

/** A click makes a point a reference point, or ends that. The reference points have a ring. */
record ReferenceMode(Session session, Supplier<Set<String>> chosen, Consumer<Set<String>> receiver) implements MapMode {
    @Override
    public String hint() {
        return tr("Click a point to make it a reference point, and again to let it go.");
    }

    @Override
    public void clicked(Pointer pointer) {
        session.pointAt(pointer).ifPresent(id -> {
            Set<String> ids = new LinkedHashSet<>(chosen.get());
            if (!ids.remove(id)) {
                ids.add(id);
            }
            receiver.accept(ids);
        });
    }

    @Override
    public void draw(MapOverlay sketch) {
        chosen.get().forEach(id -> session.position(id).ifPresent(sketch::ring));
    }
}
