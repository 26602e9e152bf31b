package demo;

public sealed interface Expr {
    enum Op { PLUS, TIMES }

    record Lit(long value) implements Expr {}

    record Var(String name) implements Expr {}

    record Neg(Expr operand) implements Expr {}

    record Bin(Op op, Expr left, Expr right) implements Expr {}
}
