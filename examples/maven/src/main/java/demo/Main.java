package demo;

import demo.Expr.Bin;
import demo.Expr.Lit;
import demo.Expr.Neg;
import demo.Expr.Op;
import demo.Expr.Var;

public final class Main {
    public static void main(String[] args) {
        Expr one = new Bin(Op.PLUS, new Lit(3), new Neg(new Lit(2)));
        Expr input = new Bin(Op.TIMES, one, new Bin(Op.PLUS, new Var("x"), new Lit(0)));
        System.out.println(Rules.show(input) + " = " + Rules.show(Rules.simplify(input)));
    }
}
