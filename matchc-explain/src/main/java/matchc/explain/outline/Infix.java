package matchc.explain.outline;

import matchc.target.Builtin;
import matchc.target.Comparison;
import matchc.target.Operator;
import ocse.ir.Expr;
import ocse.ir.Role;
import org.jspecify.annotations.Nullable;

/** OCaml's operators for the primitives that have one. */
final class Infix {
    private Infix() {}

    /** What stands between the two operands, or null if the operation is written as a call. */
    static @Nullable String of(Expr.Operation operation) {
        Operator operator = Operator.of(operation.primitive());
        if (operation.operands().size() != 2) {
            return null;
        } else if (operator instanceof Builtin builtin) {
            return of(builtin);
        } else if (operator instanceof Comparison comparison) {
            return comparison.domain() == Comparison.Domain.IDENTITY ? "==" : of(comparison.relation());
        } else if (operator instanceof Operator.Call call) {
            return call.method().shortName().equals("Text.concat") ? "^" : null;
        }
        return operation.primitive().role() instanceof Role.Comparison relation ? of(relation) : null;
    }

    private static @Nullable String of(Builtin builtin) {
        return switch (builtin) {
            case INT_ADD -> "+";
            case INT_SUB -> "-";
            case INT_MUL -> "*";
            case INT_DIV, INT_DIV_NONZERO -> "/";
            case INT_MOD, INT_MOD_NONZERO -> "mod";
            case INT_AND -> "land";
            case INT_OR -> "lor";
            case INT_XOR -> "lxor";
            case INT_LSL -> "lsl";
            case INT_LSR -> "lsr";
            case INT_ASR -> "asr";
            case FLOAT_ADD -> "+.";
            case FLOAT_SUB -> "-.";
            case FLOAT_MUL -> "*.";
            case FLOAT_DIV -> "/.";
            default -> null;
        };
    }

    private static String of(Role.Comparison relation) {
        return switch (relation) {
            case EQ -> "=";
            case NE -> "<>";
            case LT -> "<";
            case LE -> "<=";
            case GT -> ">";
            case GE -> ">=";
        };
    }
}
