package org.osnowa.cogo;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.osnowa.geodesy.Position;

/**
 * Hausbrandt's form: squares of four numbers side by side, with the functions that he defines on them ("Symbole
 * pomocnicze w rachunkach geodezyjnych", formulae 1–6). His x is north and his y east.
 */
public record Form(List<Square> squares) {
    /** a and b above, c and d below. */
    public record Square(double a, double b, double c, double d) {
        public static Square of(Position upper, double c, double d) {
            return new Square(upper.north(), upper.east(), c, d);
        }

        public static Square of(Position upper, Position lower) {
            return of(upper, lower.north(), lower.east());
        }
    }

    /** The row whose sum a relative function is divided by. */
    public enum Divisor {
        UPPER,
        LOWER
    }

    public static Form of(Square... squares) {
        return new Form(List.of(squares));
    }

    /** f₁, the sum of the determinants. */
    public double first() {
        return sum(square -> square.a * square.d - square.b * square.c);
    }

    /** f₂, the sum of the columns' products. */
    public double second() {
        return sum(square -> square.a * square.c + square.b * square.d);
    }

    /** f₀ = f₁ / f₂. */
    public double zero() {
        return first() / second();
    }

    /** The angle whose tangent f₀ is, in its right quadrant; this holds at right angles too. */
    public double angle() {
        return Math.atan2(first(), second());
    }

    /** f₁ as north and f₂ as east. */
    public Position both() {
        return new Position(first(), second());
    }

    /** The simple relative functions: both, over the sum of a row. */
    public Position simple(Divisor row) {
        return both().times(1 / sum(square -> row == Divisor.UPPER ? square.a + square.b : square.c + square.d));
    }

    /** The quadratic relative functions: both, over the sum of a row's squares. */
    public Position quadratic(Divisor row) {
        return both().times(1
                / sum(square -> row == Divisor.UPPER
                        ? square.a * square.a + square.b * square.b
                        : square.c * square.c + square.d * square.d));
    }

    private double sum(ToDoubleFunction<Square> term) {
        return squares.stream().mapToDouble(term).sum();
    }
}
