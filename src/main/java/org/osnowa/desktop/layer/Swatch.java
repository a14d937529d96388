package org.osnowa.desktop.layer;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapLayer;
import org.osnowa.map.RasterLayer;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.render.MapRenderer;
import org.osnowa.map.render.ScaleAndLegend;

/** A sample of how a layer is drawn. */
record Swatch(@Nullable MapLayer layer) implements Icon {
    @Override
    public int getIconWidth() {
        return UIScale.scale(ScaleAndLegend.SWATCH);
    }

    @Override
    public int getIconHeight() {
        return UIScale.scale(ScaleAndLegend.LINE);
    }

    @Override
    public void paintIcon(Component owner, Graphics screen, int x, int y) {
        if (layer == null) {
            return;
        }
        Graphics2D graphics = (Graphics2D) screen.create(x, y, getIconWidth(), getIconHeight());
        graphics.setColor(MapView.palette().ground());
        graphics.fillRect(0, 0, getIconWidth(), getIconHeight());
        if (layer instanceof RasterLayer) {
            Glyph.PICTURE.paintIcon(owner, graphics, UIScale.scale(3), UIScale.scale(1));
        } else {
            MapRenderer.smooth(graphics);
            UIScale.scaleGraphics(graphics);
            ScaleAndLegend.drawSwatch(
                    layer instanceof SheetOverlay grid ? grid.blank() : (FeatureLayer) layer,
                    graphics,
                    MapView.palette());
        }
        graphics.dispose();
    }
}
