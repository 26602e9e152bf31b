package matchc.frontend.expand.boxing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.External;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Statement;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the boxes for each argument of a Java constructor or method. What Java expects flows down into the expressions
 * that build a value, and what Java gave flows up from patterns and results, through variables. Where the two are not
 * known to agree, the value is converted as the program runs.
 *
 * <pre>
 * record Limit(Optional&lt;Integer&gt; count)     Limit (some n)       boxes n as an Integer
 *                                           fun (Limit c) -> Limit c     converts nothing
 *                                           fun c -> Limit c     converts c
 * </pre>
 *
 * Leaves undone: nothing is known of the parameters of ML's functions, nor of what a call of one gives.
 */
public final class BoxChoices {
    /** A value that goes to Java. Nothing is known of one that is passed to an {@code external} used as a value. */
    private record Passing(Span span, Boxing wanted, Boxing known) {}

    private final Map<Binder, Boxing> variables = new HashMap<>();
    private final IdentityHashMap<TypedExpr, Passing> arguments = new IdentityHashMap<>();
    private final List<Passing> passings = new ArrayList<>();
    private final Guesses guesses = new Guesses();

    /** The classes that the program has with narrow boxes inside. Any other holds ML's own, and needs no check for them. */
    private final Set<TypeDeclaration> narrowClasses = new HashSet<>();

    /** The top-level functions, and what is known of the result of each function. */
    private final List<TypedExpr.Function> exported = new ArrayList<>();

    private final IdentityHashMap<TypedExpr, Boxing> results = new IdentityHashMap<>();

    /** The code that may move a narrow box into ML's own data; null if the program has no class with such boxes. */
    private final @Nullable BoxSources movers;

    public BoxChoices(TypedProgram program) {
        for (TypedModule module : program.modules()) {
            for (Item item : module.library() ? List.<Item>of() : module.items()) {
                visit(item.statement());
                for (TypedExpr value : item.statement().expressions()) {
                    if (value instanceof TypedExpr.Function function) {
                        exported.add(function);
                        noteParameters(function.levels());
                    }
                }
            }
        }
        movers = narrowClasses.isEmpty() ? null : BoxSources.polymorphic(program);
    }

    /** Java may pass an opaque class with any boxes inside: the parameter's type argument is {@code ? extends Number}. */
    private void noteParameters(List<TypedExpr.Function> levels) {
        for (TypedExpr.Function level : levels) {
            Type type = ((Type.Arrow) level.type().expanded()).parameter();
            boolean isJava = type.expanded() instanceof Type.Constructed use
                    && use.declaration().javaClass() != null;
            Boxing parameter = isJava ? Containers.promisedBy(type) : Boxing.NONE;
            while (parameter instanceof Boxing.Generic generic
                    && generic.declaration().javaClass() != null
                    && generic.declaration().constructors().isEmpty()
                    && !generic.boxes().isEmpty()) {
                narrowClasses.add(generic.declaration());
                parameter = generic.arguments().get(generic.arguments().size() - 1);
            }
        }
    }

    /** The boxes that a function's result must be given for Java, whose signature promises ML's own; or none. */
    public Boxing resultConversion(List<TypedExpr.Function> levels) {
        Boxing promised = promiseInDoubt(levels);
        return Containers.isConvertible(promised) ? promised : Boxing.NONE;
    }

    /** The boxes that a function's signature promises, if its result may hold others; or none. */
    private Boxing promiseInDoubt(List<TypedExpr.Function> levels) {
        if (movers == null) {
            return Boxing.NONE;
        }
        Type result = ((Type.Arrow) levels.get(levels.size() - 1).type().expanded()).result();
        Boxing promised = Containers.promisedBy(result);
        boolean inDoubt = !(promised instanceof Boxing.Box) && mayBeNarrow(promised, movers.reach(levels.get(0)));
        return inDoubt ? promised : Boxing.NONE;
    }

    /** Warns only on evidence from the function itself, since most results that are in doubt hold ML's own boxes. */
    private void checkResult(List<TypedExpr.Function> levels, List<Diagnostic> warnings) {
        Boxing promised = promiseInDoubt(levels);
        TypedExpr.Function last = levels.get(levels.size() - 1);
        if (movers != null
                && !Containers.isConvertible(promised)
                && (movers.reach(last)
                        || results.getOrDefault(last, Boxing.NONE).isNarrow())) {
            Span body = last.cases().get(0).body().span();
            warnings.add(new BoxWarning.NarrowResult(body, Containers.display(promised)));
        }
    }

    /** Takes whether polymorphic code may have moved one of Java's boxes into ML's own data. */
    private boolean mayBeNarrow(Boxing boxing, boolean moved) {
        if (boxing instanceof Boxing.Tuple tuple) {
            return tuple.elements().stream().anyMatch(element -> mayBeNarrow(element, moved));
        }
        if (boxing instanceof Boxing.Generic generic) {
            boolean holdsNarrow = moved || narrowClasses.contains(generic.declaration());
            return generic.arguments().stream().anyMatch(argument -> mayBeNarrow(argument, holdsNarrow));
        }
        return moved && boxing instanceof Boxing.Box;
    }

    /** The boxes that an argument must be given for a parameter that is declared so; none if it is to stay as it is. */
    public Boxing conversion(TypedExpr argument, Boxing declared) {
        Passing passing = arguments.get(argument);
        if (passing == null) {
            passing = new Passing(argument.span(), declared.substitute(Map.of()), Boxing.NONE);
        }
        return mayDiffer(passing) && Containers.isConvertible(passing.wanted()) ? passing.wanted() : Boxing.NONE;
    }

    public static List<Diagnostic> warnings(TypedProgram program) {
        return new BoxChoices(program).warnings();
    }

    private List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Passing passing : passings) {
            if (mayDiffer(passing) && !Containers.isConvertible(passing.wanted())) {
                warnings.add(new BoxWarning.NotConvertible(passing.span(), Containers.display(passing.wanted())));
            }
        }
        for (Guesses.Guess guess : guesses.found()) {
            if (narrowClasses.contains(guess.container().declaration())) {
                warnings.add(new BoxWarning.UnknownBox(guess.span(), Containers.simpleName(guess.container())));
            }
        }
        for (TypedExpr.Function function : exported) {
            checkResult(function.levels(), warnings);
        }
        if (warnings.size() > 1) {
            warnings.sort(Comparator.comparing(
                            (Diagnostic warning) -> warning.span().file().name())
                    .thenComparing(warning -> warning.span().line()));
        }
        return warnings;
    }

    private boolean mayDiffer(Passing passing) {
        return passing.wanted() instanceof Boxing.Box
                ? passing.wanted().isNarrow()
                : mayDiffer(passing.wanted(), passing.known(), false);
    }

    /** Takes last whether the class around may hold narrow boxes. */
    private boolean mayDiffer(Boxing wanted, Boxing known, boolean maybeNarrow) {
        if (!(wanted instanceof Boxing.Generic generic)) {
            return wanted instanceof Boxing.Box
                    && (known instanceof Boxing.Box ? !known.equals(wanted) : maybeNarrow || wanted.isNarrow());
        }
        for (int i = 0; i < generic.arguments().size(); i++) {
            if (mayDiffer(
                    generic.arguments().get(i),
                    argument(known, generic, i),
                    narrowClasses.contains(generic.declaration()))) {
                return true;
            }
        }
        return false;
    }

    /** A subtype with as many parameters is taken to pass them on in order, as the JDK's collections do. */
    private static Boxing argument(Boxing boxing, Boxing.Generic seenAs, int index) {
        return boxing instanceof Boxing.Generic generic
                        && generic.arguments().size() == seenAs.arguments().size()
                ? generic.arguments().get(index)
                : Boxing.NONE;
    }

    private void visit(Statement statement) {
        int mark = guesses.mark();
        if (statement instanceof Statement.Let let) {
            for (Statement.Binding binding : let.bindings()) {
                bind(binding.pattern(), visit(binding.value(), Boxing.NONE));
            }
        } else {
            statement.expressions().forEach(part -> visit(part, Boxing.NONE));
        }
        guesses.noteDefinition(statement, mark);
    }

    /** Takes the boxes that the value should have, and gives those that it is known to have. */
    private Boxing visit(TypedExpr expression, Boxing expected) {
        if (expression instanceof TypedExpr.Variable variable) {
            guesses.noteUse(variable);
            return variables.getOrDefault(variable.binder(), Boxing.NONE);
        } else if (expression instanceof TypedExpr.Block block) {
            block.statements().forEach(this::visit);
            return visit(block.result(), expected);
        } else if (expression instanceof TypedExpr.If choice) {
            Boxing known = visit(choice.otherwise(), expected);
            for (TypedExpr.Branch branch : choice.branches()) {
                visit(branch.condition(), Boxing.NONE);
                known = either(known, visit(branch.body(), expected));
            }
            return known;
        } else if (expression instanceof TypedExpr.Match match) {
            return visit(match.cases(), visit(match.scrutinee(), Boxing.NONE), expected);
        } else if (expression instanceof TypedExpr.Try attempt) {
            return either(visit(attempt.body(), expected), visit(attempt.handlers(), Boxing.NONE, expected));
        } else if (expression instanceof TypedExpr.Function function) {
            results.put(function, visit(function.cases(), Boxing.NONE, Boxing.NONE));
        } else if (expression instanceof TypedExpr.Construct construct
                && construct.constructor().java() != null
                && construct.constructor().java().components().size()
                        == construct.arguments().size()) {
            return build(construct, construct.constructor().java(), expected);
        } else if (expression instanceof TypedExpr.Apply call
                && call.function() instanceof TypedExpr.Primitive callee
                && callee.external().javaMethod() != null
                && callee.external().arity() == call.arguments().size()) {
            return call(callee.external(), callee.external().javaMethod(), call.arguments(), expected);
        } else if (expression instanceof TypedExpr.Primitive value
                && value.external().javaMethod() != null) {
            JavaMethod method = value.external().javaMethod();
            noteNarrow(method.resultBoxing());
            guesses.noteValue(value, method);
            for (Boxing parameter : method.parameterBoxings()) {
                pass(new Passing(value.span(), parameter.substitute(Map.of()), Boxing.NONE));
            }
        } else {
            Subexpressions.of(expression).forEach(part -> visit(part, Boxing.NONE));
        }
        return Boxing.NONE;
    }

    private Boxing visit(List<Case> cases, Boxing subject, Boxing expected) {
        Boxing known = null;
        for (Case clause : cases) {
            bind(clause.pattern(), subject);
            if (clause.guard() != null) {
                visit(clause.guard(), Boxing.NONE);
            }
            known = either(known, visit(clause.body(), expected));
        }
        return known == null ? Boxing.NONE : known;
    }

    private static Boxing either(@Nullable Boxing one, Boxing other) {
        return one == null || one.equals(other) ? other : Boxing.NONE;
    }

    private void bind(TypedPattern pattern, Boxing known) {
        if (pattern instanceof TypedPattern.Variable variable) {
            variables.merge(variable.binder(), known, BoxChoices::either);
        } else if (pattern instanceof TypedPattern.Alias alias) {
            variables.merge(alias.binder(), known, BoxChoices::either);
            bind(alias.pattern(), known);
        } else if (!Containers.reads(pattern).isEmpty()) {
            List<JavaMethod.Place> reads = Containers.reads(pattern);
            for (int i = 0; i < reads.size(); i++) {
                Boxing part = reads.get(i).boxing().substitute(Containers.arguments(known));
                noteNarrow(part);
                bind(pattern.parts().get(i), part);
            }
        } else {
            // A list pattern may be as deep as it is long, and holds nothing of Java's along its spine.
            Boxing ofParts = pattern instanceof TypedPattern.Or ? known : Boxing.NONE;
            TypedPattern rest = pattern;
            while (rest instanceof TypedPattern.Construct cell && cell.constructor() == Predefined.CONS) {
                bind(cell.arguments().get(0), Boxing.NONE);
                rest = cell.arguments().get(1);
            }
            for (TypedPattern part : rest == pattern ? pattern.parts() : List.of(rest)) {
                bind(part, ofParts);
            }
        }
    }

    private Boxing build(TypedExpr.Construct construct, JavaCase record, Boxing expected) {
        boolean fits = expected instanceof Boxing.Generic generic
                && generic.declaration() == construct.constructor().owner();
        List<Boxing> components = Containers.components(record, fits ? expected : Boxing.NONE);
        for (int i = 0; i < components.size(); i++) {
            TypedExpr argument = construct.arguments().get(i);
            pass(argument, components.get(i), visit(argument, components.get(i)));
        }
        return fits ? expected : Boxing.NONE;
    }

    /** A type variable stands for the boxes of a container that is passed, or else for those that are expected. */
    private Boxing call(External external, JavaMethod method, List<TypedExpr> written, Boxing expected) {
        Map<String, Boxing> ofResult = new HashMap<>();
        unify(method.resultBoxing(), expected, ofResult);
        List<TypedExpr> passed = new ArrayList<>();
        List<Boxing> known = new ArrayList<>();
        Map<String, Boxing> bindings = new HashMap<>();
        Type declared = external.type();
        for (TypedExpr argument : written) {
            Type.Arrow arrow = (Type.Arrow) declared.expanded();
            declared = arrow.result();
            if (arrow.parameter().is(Predefined.UNIT)) {
                visit(argument, Boxing.NONE);
                continue;
            }
            Boxing parameter = method.parameterBoxings().get(passed.size());
            Boxing boxing = visit(argument, parameter.substitute(ofResult));
            unify(parameter, boxing instanceof Boxing.Box ? Boxing.NONE : boxing, bindings);
            passed.add(argument);
            known.add(boxing);
        }
        Set<String> free = new HashSet<>(ofResult.keySet());
        free.removeIf(variable -> Guesses.container(method, variable) != null);
        free.forEach(variable -> bindings.putIfAbsent(variable, ofResult.get(variable)));
        for (int i = 0; i < passed.size(); i++) {
            Boxing parameter = method.parameterBoxings().get(i);
            if (parameter instanceof Boxing.Variable variable && !bindings.containsKey(variable.name())) {
                guesses.noteArgument(passed.get(i), method.parameters().get(i).crossing(), variable.name(), method);
            }
            if (method.parameters().get(i).crossing() instanceof Crossing.Function function) {
                function.parameters().forEach(given -> noteNarrow(given.boxing().substitute(bindings)));
            }
            pass(passed.get(i), parameter.substitute(bindings), known.get(i));
        }
        Boxing result = method.resultBoxing().substitute(bindings);
        noteNarrow(result);
        return method.result().crossing() == Crossing.Plain.SAME ? result : Boxing.NONE;
    }

    private static void unify(Boxing declared, Boxing actual, Map<String, Boxing> bindings) {
        if (declared instanceof Boxing.Variable variable && !actual.boxes().isEmpty()) {
            bindings.putIfAbsent(variable.name(), actual);
        } else if (declared instanceof Boxing.Generic generic) {
            for (int i = 0; i < generic.arguments().size(); i++) {
                unify(generic.arguments().get(i), argument(actual, generic, i), bindings);
            }
        }
    }

    private void pass(TypedExpr argument, Boxing wanted, Boxing known) {
        Passing passing = new Passing(argument.span(), wanted, known);
        arguments.put(argument, passing);
        pass(passing);
    }

    private void pass(Passing passing) {
        noteNarrow(passing.wanted());
        passings.add(passing);
    }

    private void noteNarrow(Boxing boxing) {
        if (boxing instanceof Boxing.Generic generic && boxing.isNarrow()) {
            narrowClasses.add(generic.declaration());
            generic.arguments().forEach(this::noteNarrow);
        }
    }
}
