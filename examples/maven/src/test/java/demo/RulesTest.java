package demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import demo.Expr.Bin;
import demo.Expr.Lit;
import demo.Expr.Neg;
import demo.Expr.Op;
import demo.Expr.Var;
import org.junit.jupiter.api.Test;

class RulesTest {
    private final Expr x = new Var("x");

    @Test
    void cancelsOpposites() {
        assertEquals(new Lit(0), Rules.simplify(new Bin(Op.PLUS, x, new Neg(x))));
    }

    @Test
    void usesJavasValuesInPlace() {
        assertSame(x, Rules.simplify(new Neg(new Neg(x))));
    }

    @Test
    void letsJavasExceptionsThrough() {
        Expr tooLarge = new Bin(Op.PLUS, new Lit(Long.MAX_VALUE), new Lit(1));
        assertThrows(ArithmeticException.class, () -> Rules.simplify(tooLarge));
    }
}
