package ocse;

import ocse.Interpreter.Data;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Role;

/** Makes values of constants, and asks values what tests ask. */
final class MachineValues implements Constant.Visitor<Object> {
    private static final MachineValues CONSTANTS = new MachineValues();

    private MachineValues() {}

    static Object of(Constant constant) {
        return constant.accept(CONSTANTS);
    }

    /** A value that is about to be looked at. */
    static Object defined(Object value) {
        if (value instanceof Constant.Undefined) {
            throw new Abort("an undefined value is used");
        }
        return value;
    }

    static boolean liesIn(Object value, Case which) {
        defined(value);
        if (which instanceof Case.Range range && value instanceof Long number) {
            return liesIn(value, Constant.Ordinal.Kind.INT, number, range);
        }
        if (which instanceof Case.Range range && value instanceof Character character) {
            return liesIn(value, Constant.Ordinal.Kind.CHAR, character, range);
        }
        if (which instanceof Case.Range range && value instanceof Boolean truth) {
            return liesIn(value, Constant.Ordinal.Kind.BOOL, truth ? 1 : 0, range);
        }
        if (which instanceof Case.Text text && value instanceof String) {
            return text.value().equals(value);
        }
        if (which instanceof Case.Tag tag) {
            Constructor asked = tag.constructor();
            if (value instanceof Data data && data.constructor().type().equals(asked.type())) {
                return data.constructor().equals(asked);
            }
            if (asked.isOpen()) {
                return false;
            }
        }
        throw ofAnotherType(value);
    }

    static boolean compare(Role.Comparison comparison, Object left, Object right) {
        int order;
        if (left instanceof Long a && right instanceof Long b) {
            order = a.compareTo(b);
        } else if (left instanceof Character a && right instanceof Character b) {
            order = a.compareTo(b);
        } else if (left instanceof Boolean a && right instanceof Boolean b) {
            order = a.compareTo(b);
        } else if (left instanceof String a && right instanceof String b) {
            order = a.compareTo(b);
        } else {
            throw new Abort(left + " cannot be compared with " + right);
        }
        return switch (comparison) {
            case EQ -> order == 0;
            case NE -> order != 0;
            case LT -> order < 0;
            case LE -> order <= 0;
            case GT -> order > 0;
            case GE -> order >= 0;
        };
    }

    static Data madeBy(Constructor constructor, Object value) {
        if (defined(value) instanceof Data data && data.constructor().equals(constructor)) {
            return data;
        }
        throw new Abort(value + " has no field of " + constructor);
    }

    private static boolean liesIn(Object value, Constant.Ordinal.Kind kind, long ordinal, Case.Range range) {
        if (kind != range.kind()) {
            throw ofAnotherType(value);
        }
        return range.low() <= ordinal && ordinal <= range.high();
    }

    private static Abort ofAnotherType(Object value) {
        return new Abort(value + " is tested for a case of another type");
    }

    @Override
    public Object ordinal(Constant.Ordinal constant) {
        return switch (constant.kind()) {
            case INT -> (Object) constant.value();
            case CHAR -> (Object) (char) constant.value();
            case BOOL -> (Object) (constant.value() != 0);
        };
    }

    @Override
    public Object real(Constant.Real constant) {
        return constant.value();
    }

    @Override
    public Object text(Constant.Text constant) {
        return constant.value();
    }

    @Override
    public Object nullary(Constant.Nullary constant) {
        return new Data(constant.constructor());
    }

    @Override
    public Object unit(Constant.Unit constant) {
        return Constant.UNIT;
    }

    @Override
    public Object undefined(Constant.Undefined constant) {
        return constant;
    }
}
