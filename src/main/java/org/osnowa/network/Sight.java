package org.osnowa.network;

/** The line from a station to another point: its horizontal length in metres and its azimuth in radians. */
public record Sight(double length, double azimuth) {}
