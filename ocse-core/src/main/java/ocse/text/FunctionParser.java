package ocse.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ocse.ir.Atom;
import ocse.ir.Constant;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.Expr;
import ocse.ir.Function;
import ocse.ir.Header;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.ir.Type;
import ocse.ir.Var;

/** Reads the body of one function. Its first cont is the entry. */
final class FunctionParser {
    private final Tokens tokens;
    private final DeclarationParser declarations;
    private final ConstantParser constants;
    private final boolean keepsNumberedNames;
    private final Label tail = new Label(0, "");
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<String, Var> variables = new HashMap<>();
    private final Map<Atom, Atom> bindings = new HashMap<>();
    private final Map<Label, Token> places = new HashMap<>();

    /** Unless {@code keepsNumberedNames}, words like {@code k3} and {@code v7} stand for things without a name. */
    FunctionParser(Tokens tokens, DeclarationParser declarations, boolean keepsNumberedNames) {
        this.tokens = tokens;
        this.declarations = declarations;
        this.keepsNumberedNames = keepsNumberedNames;
        constants = new ConstantParser(tokens, declarations);
    }

    /** Where each cont that was read begins. */
    Map<Label, Token> places() {
        return places;
    }

    Function parse(Header header) {
        tokens.expect("{");
        Map<Label, Cont> conts = new LinkedHashMap<>();
        while (!tokens.accept("}")) {
            Token place = tokens.peek();
            Label label = label("a label or '}'");
            if (places.put(label, place) != null) {
                throw new Mistake(Mistake.Kind.REPEATED_LABEL, "two conts have the label " + place.text(), place);
            }
            List<Var> parameters = tokens.list("(", this::parameter, ")");
            tokens.expect(":");
            conts.put(label, new Cont(parameters, term(), position()));
        }
        // A use may be written above its binding, so only now can it get the annotation.
        conts.replaceAll(
                (label, cont) -> cont.withTerm(cont.term().mapOperands(atom -> bindings.getOrDefault(atom, atom))));
        Label entry =
                conts.isEmpty() ? new Label(1, "") : conts.keySet().iterator().next();
        return new Function(header, entry, tail, conts);
    }

    private Var parameter() {
        Token name = tokens.name("a variable");
        Var parameter = new Var(variable(name).id(), hint(Spelling.VAR_PREFIX, name), tokens.annotation(":"));
        bindings.putIfAbsent(parameter, parameter);
        return parameter;
    }

    private Position position() {
        if (!tokens.accept("@")) {
            return Position.NONE;
        }
        int line = tokens.natural();
        tokens.expect(":");
        return new Position(line, tokens.natural());
    }

    private Term term() {
        if (tokens.accept("continue")) {
            return new Term.Continue(label(), expr(), tokens.accept("catch") ? label() : null);
        }
        if (tokens.accept("if")) {
            return new Term.Branch(test(), labelAfter("then"), labelAfter("else"));
        }
        if (tokens.accept("switch")) {
            Atom subject = atom();
            List<Term.Switch.Arm> arms =
                    tokens.list("[", () -> new Term.Switch.Arm(constants.which(), labelAfter("->")), "]");
            return new Term.Switch(subject, arms, labelAfter("else"));
        }
        if (tokens.accept("raise")) {
            return new Term.Raise(atom());
        }
        throw tokens.expected("a term (continue, if, switch or raise)");
    }

    private Test test() {
        Atom subject;
        if (tokens.peek().isName()) {
            Token name = tokens.next();
            if (tokens.peek().is("(")) {
                return new Test.Holds(declarations.primitive(name), atoms());
            }
            subject = variable(name);
        } else {
            subject = constants.constant("a test");
        }
        tokens.expect("is");
        return new Test.Is(subject, constants.which());
    }

    private Expr expr() {
        Token keyword = tokens.peek();
        if (tokens.accept("values")) {
            return new Expr.Values(atoms());
        }
        if (tokens.accept("const")) {
            return new Expr.Literal(constants.constant("a constant"));
        }
        if (tokens.accept("prim")) {
            return new Expr.Operation(declarations.primitive(tokens.name("a primitive")), atoms());
        }
        if (tokens.accept("new")) {
            return new Expr.Construct(declarations.constructor(tokens.name("a constructor")), atoms());
        }
        if (tokens.accept("load") || tokens.accept("store")) {
            return access(keyword.is("store"));
        }
        if (tokens.accept("call")) {
            return new Expr.Call(tokens.name("a function").text(), atoms());
        }
        if (tokens.accept("closure")) {
            return new Expr.Closure(tokens.name("a function").text(), atoms());
        }
        if (tokens.accept("apply")) {
            List<Atom> operands = atoms();
            if (operands.isEmpty()) {
                throw new Mistake(
                        Mistake.Kind.EMPTY_APPLICATION, "an application needs a function and an argument", keyword);
            }
            return new Expr.Apply(operands.get(0), operands.subList(1, operands.size()));
        }
        if (tokens.accept("lookup")) {
            return lookup();
        }
        throw tokens.expected("an expression (values, const, prim, new, load, store, call, closure, apply or lookup)");
    }

    private Expr access(boolean isStore) {
        Constructor constructor = declarations.constructor(tokens.name("a constructor"));
        tokens.expect("[");
        int index = tokens.natural();
        tokens.expect("]");
        tokens.expect("(");
        Atom object = atom();
        Expr access = new Expr.Load(constructor, index, object);
        if (isStore) {
            tokens.expect(",");
            access = new Expr.Store(constructor, index, object, atom());
        }
        tokens.expect(")");
        return access;
    }

    private Expr lookup() {
        List<Expr.Lookup.Axis> axes =
                tokens.list("(", () -> new Expr.Lookup.Axis(atom(), tokens.list("[", constants::which, "]")), ")");
        List<List<Constant>> cells =
                tokens.list("[", () -> tokens.list("(", () -> constants.constant("a constant"), ")"), "]");
        return new Expr.Lookup(axes, cells);
    }

    private List<Atom> atoms() {
        return tokens.list("(", this::atom, ")");
    }

    private Atom atom() {
        return tokens.peek().isName() ? variable(tokens.next()) : constants.constant("a variable or a constant");
    }

    private Var variable(Token name) {
        int fresh = variables.size();
        return variables.computeIfAbsent(
                name.text(), unused -> new Var(fresh, hint(Spelling.VAR_PREFIX, name), Type.ANY));
    }

    private Label labelAfter(String keyword) {
        tokens.expect(keyword);
        return label();
    }

    private Label label() {
        return label("a label");
    }

    private Label label(String what) {
        if (tokens.accept(Spelling.TAIL)) {
            return tail;
        }
        Token name = tokens.name(what);
        int fresh = labels.size() + 1;
        return labels.computeIfAbsent(name.text(), unused -> new Label(fresh, hint(Spelling.LABEL_PREFIX, name)));
    }

    private String hint(char prefix, Token name) {
        boolean madeUp = name.kind() == Token.Kind.WORD && Spelling.isNumbered(prefix, name.text());
        return madeUp && !keepsNumberedNames ? "" : name.text();
    }
}
