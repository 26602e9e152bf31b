package matchc.frontend.coverage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import matchc.frontend.typed.Terms;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.unify.Refinement;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a value of a type can have a shape, after Garrigue and Le Normand's "GADTs and exhaustiveness: looking for
 * the impossible". It cannot if the constructors of GADTs in the shape contradict the type or one another, or if a part has
 * a type without values. What it learns of types it holds as equations, which it takes back before it answers.
 */
final class Inhabitants extends Refinement {
    /** How many levels of a wildcard's type are searched where OCaml does so. A choice among constructors uses up all of them. */
    static final int DEPTH = 5;

    /** The most parts to look at for one shape, which is then taken to be possible. Wide records of records come near it. */
    private static final int MAX_STEPS = 20_000;

    /** The parts that are still to be looked at. */
    private record Goal(
            Shape shape, Type type, int depth, @Nullable Goal next) {}

    private final Type matched;
    private final List<Equation> context;
    private final List<Equation> assumed = new ArrayList<>();
    private int steps;

    /** For the values of a type, at a place in the given modules where some equations are in force. */
    Inhabitants(Type matched, List<String> modulePath, List<Equation> context) {
        super(modulePath);
        this.matched = matched;
        this.context = context;
    }

    /** The work that the last question took. */
    int steps() {
        return steps;
    }

    boolean isPossible(Shape shape, int depth) {
        steps = 0;
        context.forEach(equation -> equate(equation.subject(), equation.meaning()));
        return isPossibleUntil(new Goal(shape, matched, depth, null), 0);
    }

    /** Answers, and takes back the equations since a mark. */
    private boolean isPossibleUntil(@Nullable Goal goal, int mark) {
        boolean possible = isPossible(goal);
        while (assumed.size() > mark) {
            assumed.remove(assumed.size() - 1).retract();
        }
        return possible;
    }

    private boolean isPossible(@Nullable Goal first) {
        Goal goal = first;
        while (goal != null && ++steps < MAX_STEPS) {
            Shape shape = goal.shape();
            List<Shape> choices = shape.head != null ? List.of(shape) : shape.isAny() ? forms(goal) : shape.parts;
            int depth = !shape.isAny() ? goal.depth() : choices.size() > 1 ? 0 : goal.depth() - 1;
            if (choices.size() != 1) {
                for (Shape choice : choices) {
                    if (isPossibleUntil(new Goal(choice, goal.type(), depth, goal.next()), assumed.size())) {
                        return true;
                    }
                }
                return false;
            }
            Shape only = choices.get(0);
            List<Type> parts = only.head == null
                    ? Collections.nCopies(only.parts.size(), goal.type())
                    : partsOf(only.head, goal.type());
            if (parts == null) {
                return false;
            }
            goal = goal.next();
            for (int i = parts.size() - 1; i >= 0; i--) {
                goal = new Goal(only.parts.get(i), parts.get(i), depth, goal);
            }
        }
        return true;
    }

    /** The shapes that a wildcard is split into: those of a tuple, a record, a GADT or a variant with one constructor at most. */
    private static List<Shape> forms(Goal goal) {
        Type type = goal.type().expanded();
        if (goal.depth() > 0 && type instanceof Type.Tuple tuple) {
            return List.of(
                    Shape.of(new Head(Head.Kind.TUPLE, tuple, tuple.elements().size(), null)));
        }
        if (goal.depth() > 0 && type instanceof Type.Constructed use) {
            TypeDeclaration declaration = use.declaration();
            List<Constructor> constructors = declaration.constructors();
            if (!declaration.fields().isEmpty()) {
                return List.of(Shape.of(new Head(
                        Head.Kind.RECORD, declaration, declaration.fields().size(), null)));
            }
            if (declaration.definition() instanceof Definition.Variant
                    && (constructors.size() == 1 || constructors.stream().allMatch(each -> each.result() != null))) {
                return constructors.stream()
                        .map(each -> Shape.of(new Head(
                                Head.Kind.CONSTRUCTOR, each, each.arguments().size(), null)))
                        .toList();
            }
        }
        return List.of(Shape.ANY);
    }

    /** The types of the arguments of a head in a value of a type, or null if the value cannot have that head. */
    private @Nullable List<Type> partsOf(Head head, Type type) {
        List<Type> scheme = new ArrayList<>();
        matchc.frontend.types.Row row = type.tags();
        if (head.key() instanceof Constructor constructor) {
            scheme.addAll(constructor.arguments());
            scheme.add(
                    constructor.result() != null
                            ? constructor.result()
                            : constructor.owner().generic());
        } else if (head.key() instanceof TypeDeclaration record) {
            record.labels().forEach(field -> scheme.add(field.type()));
            scheme.add(record.generic());
        } else if (head.kind() == Head.Kind.TAG
                && row != null
                && row.tags().get(head.key().toString()) != null
                && head.arity() == 1) {
            return Objects.requireNonNull(row.tags().get(head.key().toString())).arguments().stream()
                    .limit(1)
                    .toList();
        } else {
            // Any other head tells nothing of types, and its parts are as the type says.
            List<Type> known = type.expanded().parts();
            List<Type> parts = new ArrayList<>();
            while (parts.size() < head.arity()) {
                parts.add(
                        head.kind() == Head.Kind.ARRAY && known.size() == 1
                                ? known.get(0)
                                : known.size() == head.arity() ? known.get(parts.size()) : Terms.unknown());
            }
            return parts;
        }
        List<Type> instance = new TypeMapping() {
            @Override
            protected Type variable(Type.Variable variable) {
                return variable.isGeneric() ? renew(variable, 0) : super.variable(variable);
            }
        }.apply(scheme);
        return refine(instance.get(head.arity()), type) ? instance.subList(0, head.arity()) : null;
    }

    @Override
    protected boolean solve(Type unknown, Type type) {
        if (unknown.row() == null) {
            if (!occurs(unknown, type, new ArrayList<>())) {
                equate(unknown, type);
            }
        } else if (isExact(unknown) != isExact(type)) {
            equate(isExact(type) ? unknown : type, isExact(type) ? type : unknown);
        }
        return true;
    }

    @Override
    protected void equate(Type subject, Type meaning) {
        Equation equation = new Equation(subject, meaning);
        equation.assume();
        assumed.add(equation);
    }

    private static boolean isExact(Type variant) {
        return variant instanceof Type.Variable variable && variable.isExactRow();
    }
}
