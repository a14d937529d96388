package org.osnowa.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.HashSet;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;

/** The map's layers, topmost first, each with a box to hide it. A layer stays hidden when it is drawn anew. */
final class LayerList {
    private final Box boxes = Box.createVerticalBox();
    private final JScrollPane scroller = new JScrollPane(boxes);
    private final Set<String> hidden = new HashSet<>();
    private final MapView map;

    LayerList(MapView map) {
        this.map = map;
        JLabel heading = new JLabel("Layers");
        heading.putClientProperty(FlatClientProperties.STYLE_CLASS, "h4");
        heading.setBorder(BorderFactory.createEmptyBorder(8, 10, 2, 8));
        boxes.setBorder(BorderFactory.createEmptyBorder(2, 6, 6, 6));
        scroller.setColumnHeaderView(heading);
        scroller.setBorder(BorderFactory.createEmptyBorder());
    }

    JComponent component() {
        return scroller;
    }

    void show(MapScene scene) {
        Runnable redraw = () -> map.setScene(scene.showing(layer -> !hidden.contains(layer.name())));
        boxes.removeAll();
        for (MapLayer layer : scene.layers()) {
            JCheckBox box = new JCheckBox("", !hidden.contains(layer.name()));
            box.putClientProperty("html.disable", true);
            box.setText(layer.name());
            box.setName("layer " + layer.name());
            box.addActionListener(event -> {
                if (box.isSelected()) {
                    hidden.remove(layer.name());
                } else {
                    hidden.add(layer.name());
                }
                redraw.run();
            });
            boxes.add(box, 0);
        }
        boxes.revalidate();
        boxes.repaint();
        redraw.run();
    }
}
