package ocse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ocse.Verifier.Rule;
import ocse.Verifier.Violation;
import ocse.ir.Constructor;
import ocse.ir.Cont;
import ocse.ir.DataType;
import ocse.ir.Effects;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Primitive;
import ocse.ir.Program;
import ocse.ir.Role;
import ocse.ir.Type;

/** Checks a program's declarations, and then each function against them. */
final class ProgramChecker {
    private final Map<String, Constructor> constructors = new HashMap<>();
    private final Map<String, Primitive> primitives = new HashMap<>();
    private final List<Violation> violations = new ArrayList<>();

    private ProgramChecker() {}

    static List<Violation> check(Program program) {
        ProgramChecker checker = new ProgramChecker();
        checker.checkTypes(program.types());
        checker.checkPrimitives(program.primitives());
        Declarations declarations = new Declarations(checker.constructors, checker.primitives, program.functions());
        for (Map.Entry<String, Function> entry : program.functions().entrySet()) {
            Function function = entry.getValue();
            if (!entry.getKey().equals(function.name())) {
                checker.report(Rule.DECLARED_NAME, function.name(), "it is listed as " + entry.getKey());
            }
            new FlowChecker(function, checker.violations).check();
            for (Map.Entry<Label, Cont> cont : function.conts().entrySet()) {
                Site site = new Site(function.name(), cont.getKey(), checker.violations);
                new TermChecker(declarations, site).check(cont.getValue().term());
            }
        }
        return List.copyOf(checker.violations);
    }

    private void checkTypes(List<DataType> types) {
        Set<Type> seen = new HashSet<>();
        for (DataType type : types) {
            String name = type.type().name();
            if (!seen.add(type.type())) {
                report(Rule.DISTINCT_NAMES, name, "two types are named " + name);
            }
            int span = type.isOpen() ? Constructor.OPEN : type.constructors().size();
            int tag = 0;
            for (Constructor constructor : type.constructors()) {
                if (constructors.put(constructor.name(), constructor) != null) {
                    report(Rule.DISTINCT_NAMES, name, "two constructors are named " + constructor);
                }
                if (constructor.tag() != tag
                        || constructor.span() != span
                        || !constructor.type().equals(type.type())) {
                    report(Rule.CONSTRUCTOR_TAGS, name, constructor + " is not made for place " + tag + " of " + name);
                }
                tag++;
            }
        }
    }

    private void checkPrimitives(List<Primitive> declared) {
        for (Primitive primitive : declared) {
            if (primitives.put(primitive.name(), primitive) != null) {
                report(Rule.DISTINCT_NAMES, primitive.name(), "two primitives are named " + primitive);
            }
        }
        for (Primitive primitive : declared) {
            checkRole(primitive);
        }
    }

    private void checkRole(Primitive primitive) {
        if (primitive.role() instanceof Role.Comparison
                && !(primitive.arity() == 2 && primitive.isPredicate() && Effects.NONE.includes(primitive.effects()))) {
            report(Rule.PRIMITIVE_ROLE, primitive.name(), "a comparison takes two operands, gives a bool and is pure");
        }
        if (primitive.role() instanceof Role.StoreOf store) {
            // A program that never loads need not declare the load.
            Primitive load = primitives.get(store.load());
            if (load != null
                    && (load.arity() + 1 != primitive.arity() || load.results().isEmpty())) {
                report(
                        Rule.PRIMITIVE_ROLE,
                        primitive.name(),
                        "its load " + load + " must take one operand less and give a value");
            }
        }
    }

    private void report(Rule rule, String owner, String message) {
        violations.add(new Violation(rule, owner, null, message));
    }
}
