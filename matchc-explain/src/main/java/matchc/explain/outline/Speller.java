package matchc.explain.outline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import matchc.explain.source.Prose;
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

    static final String GET_GLOBAL = "global.get:";
    static final String SET_GLOBAL = "global.set:";

    private static final Map<String, String> OPERATORS = pairs("int.add + int.sub - int.mul * int.div / int.mod mod"
            + " int.div.nonzero / int.mod.nonzero mod int.and land int.or lor int.xor lxor int.lsl lsl int.lsr lsr"
            + " int.asr asr float.add +. float.sub -. float.mul *. float.div /. same == Text.concat ^");
    private static final Map<String, String> COMPARISONS = pairs("eq = ne <> lt < le <= gt > ge >=");

    private final Map<Type, DataType> types;
    private final Function<Var, String> variables;

    /** A speller that asks {@code variables} for a variable's name, or for the expression that stands in its place. */
    public Speller(Map<Type, DataType> types, Function<Var, String> variables) {
        this.types = types;
        this.variables = variables;
    }

    private static Map<String, String> pairs(String text) {
        List<String> words = List.of(text.split(" ", -1));
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            pairs.put(words.get(i), words.get(i + 1));
        }
        return Map.copyOf(pairs);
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
        boolean isInfix = (expr instanceof Expr.Operation operation && operator(operation) != null)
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
        return Prose.printable(constructor.attributes().getOrDefault("name", constructor.name()));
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

    private static @Nullable String operator(Expr.Operation expr) {
        String name = expr.primitive().name();
        return expr.operands().size() != 2
                ? null
                : OPERATORS.getOrDefault(name, COMPARISONS.get(name.substring(name.indexOf('.') + 1)));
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
        String name = expr.primitive().name();
        List<Atom> operands = expr.operands();
        String operator = operator(expr);
        if (operator != null) {
            return atom(operands.get(0)) + " " + operator + " " + atom(operands.get(1));
        } else if (name.startsWith(GET_GLOBAL) || name.startsWith(SET_GLOBAL)) {
            return plain(name.substring(name.indexOf(':') + 1)) + (operands.isEmpty() ? "" : " := " + atoms(operands));
        } else if (operands.size() == 2 && (name.equals("array.peek") || name.equals("array.get"))) {
            return atom(operands.get(0)) + ".(" + atom(operands.get(1)) + ")";
        }
        return Prose.printable(name) + "(" + atoms(operands) + ")";
    }

    @Override
    public String construct(Expr.Construct expr) {
        Constructor constructor = expr.constructor();
        if (isCons(constructor)) {
            return atom(expr.operands().get(0)) + " :: " + atom(expr.operands().get(1));
        } else if (constructor.name().equals("Match_failure")) {
            return constructor.name();
        }
        return (isTuple(constructor) ? "" : name(constructor)) + "(" + atoms(expr.operands()) + ")";
    }

    static boolean isTuple(Constructor constructor) {
        return constructor.name().startsWith("tuple") && constructor.span() == 1;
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
