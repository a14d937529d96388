package org.osnowa.adjust;

import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.network.SurveyPoint;

/** A point after the adjustment; the covariance of a fixed one is zero. */
public record AdjustedPoint(SurveyPoint point, Position position, Covariance covariance) {}
