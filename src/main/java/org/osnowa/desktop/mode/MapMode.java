package org.osnowa.desktop.mode;

import java.awt.Cursor;
import java.util.List;
import javax.swing.JComponent;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;

/** What the left button does on the map. A drag that the mode does not take pans the map. */
public interface MapMode {
    String hint();

    default int cursor() {
        return Cursor.CROSSHAIR_CURSOR;
    }

    /** Shown beside the hint. */
    default List<JComponent> options() {
        return List.of();
    }

    /** Whether it reads coordinates off the map, which a schematic does not have. */
    default boolean takesPlaces() {
        return false;
    }

    default void moved(Pointer pointer) {}

    default void clicked(Pointer pointer) {}

    /** Whether the mode takes a drag that starts here. */
    default boolean grabs(Pointer start) {
        return false;
    }

    default void dragged(Pointer pointer) {}

    default void dropped(Pointer pointer) {}

    /** Gives up the gesture under way; false if there is none. */
    default boolean abandon() {
        return false;
    }

    default void draw(MapOverlay sketch) {}
}
