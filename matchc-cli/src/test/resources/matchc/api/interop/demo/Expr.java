package demo;

public sealed interface Expr {
    enum Op { PLUS, TIMES }

    record Lit(int value) implements Expr {}

    record Name(String text) implements Expr {}

    record Nothing() implements Expr {}

    enum Constant implements Expr { PI }

    final class Hole implements Expr {}

    sealed interface Compound extends Expr {}

    record Bin(Op op, Expr left, Expr right) implements Compound {}

    record Neg(Expr operand) implements Compound {}
}
