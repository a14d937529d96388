package org.osnowa.network;

/** The correlation coefficient of two observations, which are given by their places in the network's list. */
public record Correlation(int first, int second, double coefficient) {}
