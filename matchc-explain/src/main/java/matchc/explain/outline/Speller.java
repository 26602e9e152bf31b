package matchc.explain.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import matchc.explain.source.Prose;
import matchc.target.Attribute;
import matchc.target.Builtin;
import matchc.target.Operator;
import matchc.target.Representation;
import matchc.target.StandardException;
import ocse.cse.CseListener;
import ocse.ir.Atom;
import ocse.ir.Case;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.DataType;
import ocse.ir.Expr;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;
import org.jspecify.annotations.Nullable;

/** Writes expressions, tests and facts much as OCaml would. Field {@code i} of a constructor is {@code x.i}. */
public final class Speller implements Expr.Visitor<String>, Constant.Visitor<String> {
    /** A longer list of cases or of table cells is no easier to read than its count. */
    public static final int MAX_LISTED = 8;

    private final Map<Type, DataType> types;
    private final Function<Var, String> variables;

    /** A speller that asks {@code variables} for a variable's name, or for the expression that stands in its place. */
    public Speller(Map<Type, DataType> types, Function<Var, String> variables) {
        this.types = types;
        this.variables = variables;
    }

    public String atom(Atom atom) {
        return atom instanceof Var variable ? variables.apply(variable) : ((Constant) atom).accept(this);
    }

    public String atoms(List<? extends Atom> atoms) {
        StringJoiner list = new StringJoiner(", ");
        atoms.forEach(atom -> list.add(atom(atom)));
        return list.toString();
    }

    /** An expression that can be an operand. */
    public String nested(Expr expr) {
        boolean isInfix = (expr instanceof Expr.Operation operation && Infix.of(operation) != null)
                || (expr instanceof Expr.Construct construct && isCons(construct.constructor()));
        return isInfix ? "(" + expr.accept(this) + ")" : expr.accept(this);
    }

    public String test(Test test) {
        if (test instanceof Test.Holds holds) {
            return operation(new Expr.Operation(holds.predicate(), holds.operands()));
        }
        Test.Is is = (Test.Is) test;
        String subject = atom(is.subject());
        if (is.which() instanceof Case.Range range && range.kind() == Constant.Ordinal.Kind.BOOL) {
            return range.low() < range.high() ? "true" : range.low() == 1 ? subject : "not " + subject;
        }
        if (is.which() instanceof Case.Range range && range.low() < range.high()) {
            boolean isBound = range.low() == range.kind().min()
                    || range.high() == range.kind().max();
            return subject + (isBound ? " " : " in ") + which(range);
        }
        return subject + (is.which() instanceof Case.Tag ? " is " : " = ") + which(is.which());
    }

    public String which(Case which) {
        if (which instanceof Case.Tag tag) {
            return isCons(tag.constructor()) ? "_::_" : name(tag.constructor());
        }
        if (which instanceof Case.Text text) {
            return quote(text.value(), '"');
        }
        Case.Range range = (Case.Range) which;
        String low = ordinal(new Constant.Ordinal(range.kind(), range.low()));
        String high = ordinal(new Constant.Ordinal(range.kind(), range.high()));
        if (range.low() == range.high()) {
            return low;
        } else if (range.low() == range.kind().min()) {
            return "<= " + high;
        }
        return range.high() == range.kind().max() ? ">= " + low : low + ".." + high;
    }

    /** The only case that is left when this one is ruled out, or null if there are more. */
    @Nullable
    Case opposite(Case which) {
        if (which instanceof Case.Tag tag && tag.constructor().span() == 2) {
            DataType type = types.get(tag.constructor().type());
            return type == null
                    ? null
                    : new Case.Tag(type.constructors().get(1 - tag.constructor().tag()));
        }
        return which.equals(Case.TRUE) ? Case.of(Constant.FALSE) : null;
    }

    public String fact(CseListener.Known known) {
        Case only = known.excluded() && known.cases().size() == 1
                ? opposite(known.cases().get(0))
                : null;
        List<String> cases = new ArrayList<>();
        for (Case which : only == null ? known.cases() : List.of(only)) {
            cases.add(which(which));
        }
        return atom(known.subject())
                + (known.excluded() && only == null ? " is not " : " is ")
                + Prose.list(cases, "or", MAX_LISTED);
    }

    private static String name(Constructor constructor) {
        return Prose.printable(Attribute.NAME.in(constructor.attributes(), constructor.name()));
    }

    private static boolean isCons(Constructor constructor) {
        return constructor.name().equals("::") && constructor.fields().size() == 2;
    }

    /** The name of a function or a primitive without its module, and without the number that made it unique. */
    private static String plain(String name) {
        String unnumbered = name.replaceAll("\\$\\d+$", "");
        return Prose.printable(unnumbered.replaceFirst("^[A-Z]\\w*\\.(?=.)", ""));
    }

    private static String quote(String text, char mark) {
        String escaped = text.replace("\\", "\\\\")
                .replace("" + mark, "\\" + mark)
                .replace("\n", "\\n")
                .replace("\t", "\\t")
                .replace("\r", "\\r");
        return mark + Prose.printable(escaped) + mark;
    }

    @Override
    public String values(Expr.Values expr) {
        return atoms(expr.operands());
    }

    @Override
    public String literal(Expr.Literal expr) {
        return atom(expr.value());
    }

    @Override
    public String operation(Expr.Operation expr) {
        Operator operator = Operator.of(expr.primitive());
        List<Atom> operands = expr.operands();
        String infix = Infix.of(expr);
        if (infix != null) {
            return atom(operands.get(0)) + " " + infix + " " + atom(operands.get(1));
        } else if (operator instanceof Operator.GetGlobal get && operands.isEmpty()) {
            return plain(get.global());
        } else if (operator instanceof Operator.SetGlobal set) {
            return plain(set.global()) + " := " + atoms(operands);
        } else if (operands.size() == 2 && (operator == Builtin.ARRAY_PEEK || operator == Builtin.ARRAY_GET)) {
            return atom(operands.get(0)) + ".(" + atom(operands.get(1)) + ")";
        }
        if (operator == Builtin.IS_NULL && operands.size() == 1) {
            return atom(operands.get(0)) + " is null";
        }
        String member = operator instanceof Operator.Call call ? member(call, operands) : null;
        return member != null ? member : Prose.printable(expr.primitive().name()) + "(" + atoms(operands) + ")";
    }

    /** A use of one of Java's classes as Java writes it; null for the call of a static method. */
    private @Nullable String member(Operator.Call call, List<Atom> operands) {
        String owner = Prose.printable(call.method().owner().replaceAll(".*[/$]|;", ""));
        String name = Prose.printable(call.method().name());
        int receivers = call.access().hasReceiver() ? Math.min(1, operands.size()) : 0;
        String target = receivers == 1 ? atom(operands.get(0)) : owner;
        List<Atom> rest = operands.subList(receivers, operands.size());
        return switch (call.access()) {
            case STATIC -> null;
            case VIRTUAL -> target + "." + name + "(" + atoms(rest) + ")";
            case FIELD, STATIC_FIELD, CLASS -> target + "." + name + (rest.isEmpty() ? "" : " <- " + atoms(rest));
            case INSTANCE_OF -> atoms(rest) + " instanceof " + owner;
            case IMPLEMENT -> "(" + owner + ") " + atoms(rest);
        };
    }

    @Override
    public String construct(Expr.Construct expr) {
        Constructor constructor = expr.constructor();
        if (isCons(constructor)) {
            return atom(expr.operands().get(0)) + " :: " + atom(expr.operands().get(1));
        } else if (constructor.name().equals(StandardException.MATCH_FAILURE.constructor())) {
            return constructor.name();
        }
        return (isTuple(constructor) ? "" : name(constructor)) + "(" + atoms(expr.operands()) + ")";
    }

    static boolean isTuple(Constructor constructor) {
        return Representation.of(constructor.type()) instanceof Representation.Tuple && constructor.span() == 1;
    }

    @Override
    public String load(Expr.Load expr) {
        String label = expr.field().name();
        boolean isNamed = !label.isEmpty() && (Character.isLetter(label.charAt(0)) || label.charAt(0) == '_');
        if (isCons(expr.constructor())) {
            return atom(expr.object()) + (expr.index() == 0 ? ".head" : ".tail");
        }
        return atom(expr.object()) + "." + (isNamed ? Prose.printable(label) : String.valueOf(expr.index()));
    }

    @Override
    public String store(Expr.Store expr) {
        return load(new Expr.Load(expr.constructor(), expr.index(), expr.object())) + " <- " + atom(expr.value());
    }

    @Override
    public String call(Expr.Call expr) {
        boolean takesUnit = expr.operands().equals(List.of(Constant.UNIT));
        return plain(expr.function()) + "(" + (takesUnit ? "" : atoms(expr.operands())) + ")";
    }

    @Override
    public String closure(Expr.Closure expr) {
        return plain(expr.function()) + (expr.operands().isEmpty() ? "" : "(" + atoms(expr.operands()) + ", ...)");
    }

    @Override
    public String apply(Expr.Apply expr) {
        return atom(expr.callee()) + "(" + atoms(expr.arguments()) + ")";
    }

    @Override
    public String lookup(Expr.Lookup expr) {
        StringJoiner cells = new StringJoiner("; ", "{", "}");
        for (List<Constant> cell :
                expr.cells().subList(0, Math.min(MAX_LISTED, expr.cells().size()))) {
            cells.add(atoms(cell));
        }
        if (expr.cells().size() > MAX_LISTED) {
            cells.add("... " + Prose.count(expr.cells().size(), "cell"));
        }
        return "table[" + atoms(expr.operands()) + "] of " + cells;
    }

    @Override
    public String ordinal(Constant.Ordinal constant) {
        return switch (constant.kind()) {
            case INT -> Long.toString(constant.value());
            case CHAR -> quote(String.valueOf((char) constant.value()), '\'');
            case BOOL -> Boolean.toString(constant.value() == 1);
        };
    }

    @Override
    public String real(Constant.Real constant) {
        return Double.toString(constant.value());
    }

    @Override
    public String text(Constant.Text constant) {
        return quote(constant.value(), '"');
    }

    @Override
    public String nullary(Constant.Nullary constant) {
        return name(constant.constructor());
    }

    @Override
    public String unit(Constant.Unit constant) {
        return "()";
    }

    @Override
    public String undefined(Constant.Undefined constant) {
        return "_";
    }
}
