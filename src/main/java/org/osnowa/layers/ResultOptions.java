package org.osnowa.layers;

import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.crs.Crs;
import org.osnowa.layers.sheets.SheetFinder;

/**
 * How an adjustment is turned into layers.
 *
 * @param crs the network's system
 * @param outputCrs the layers' system, where it is to be another
 * @param magnification of the ellipses; null for one that suits the network
 * @param confidence the probability at which ellipses are drawn; null for standard ones
 * @param tolerance the longest semi-axis allowed, in metres
 * @param compliance the verdicts of a standard, where one is asked for
 */
public record ResultOptions(
        @Nullable Crs crs,
        @Nullable Crs outputCrs,
        @Nullable SheetFinder sheets,
        @Nullable Double magnification,
        @Nullable Double confidence,
        @Nullable Double tolerance,
        boolean shifts,
        @Nullable Compliance compliance) {}
