package org.osnowa.tool.builtin;

import org.osnowa.io.table.Layer;
import org.osnowa.map.MapScene;

/** A project as the window shows it: its map, its two tables, a line for the status bar and a longer account. */
public record ProjectView(MapScene scene, Layer points, Layer observations, String headline, String account) {}
