package matchc.frontend.infer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.inclusion.Inclusion;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.MlModule;
import matchc.frontend.scope.Names;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.TypeExpr;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypePrinter;
import matchc.frontend.unify.Clash;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Mismatch;
import matchc.frontend.unify.Mismatches;
import matchc.frontend.unify.Solver;
import matchc.frontend.unify.TypeBudget;
import org.jspecify.annotations.Nullable;

/** The state of inference inside one top-level definition. Nothing but the environment passes to the next one. */
final class Inference {
    private final FileChecker file;
    private final Solver solver;
    private final List<String> modulePath;
    private final Deque<Name> beingDefined = new ArrayDeque<>();
    private final IdentityHashMap<TypedExpr, Boolean> knownValues = new IdentityHashMap<>(4);
    private final EnclosingFunctions functions = new EnclosingFunctions();
    private TypeVariables typeVariables;
    private boolean labelsAreOptional;
    private MlModule module;

    /** The inference for a definition at a level, which counts the functors around it. */
    Inference(FileChecker file, MlModule module, int level) {
        this.module = module;
        this.file = file;
        this.solver = file.schemes().solver(level);
        this.modulePath = module.names();
        this.typeVariables = new TypeVariables(level == Type.Variable.GENERIC ? level : level + 1);
    }

    /** The inference for a declaration, all of whose type variables are generic. */
    static Inference ofDeclaration(FileChecker file, MlModule module) {
        return new Inference(file, module, Type.Variable.GENERIC);
    }

    FileChecker file() {
        return file;
    }

    Solver solver() {
        return solver;
    }

    Names names() {
        return file.names();
    }

    List<String> modulePath() {
        return modulePath;
    }

    /** The innermost module around the code that is being checked. */
    MlModule module() {
        return module;
    }

    void setModule(MlModule inner) {
        module = inner;
    }

    /** A new module inside an expression, at the current level. */
    MlModule localModule(List<String> path) {
        return module.local(path, solver.level());
    }

    /** The names of the enclosing {@code let}s that have no {@code rec}, innermost first. */
    Deque<Name> beingDefined() {
        return beingDefined;
    }

    EnclosingFunctions functions() {
        return functions;
    }

    /** What the value restriction has said of the expressions that it has seen. */
    IdentityHashMap<TypedExpr, Boolean> knownValues() {
        return knownValues;
    }

    /** The variables such as {@code 'a} in annotations, which are shared by a whole item of a structure. */
    TypeVariables typeVariables() {
        return typeVariables;
    }

    void setTypeVariables(TypeVariables variables) {
        typeVariables = variables;
    }

    /** From here on each label may be left out by the caller, as the library's {@code [@positional]} asks. */
    void makeLabelsOptional() {
        labelsAreOptional = true;
    }

    /** The label that a parameter has in the function's type. */
    ArgumentLabel label(ArgumentLabel written) {
        return labelsAreOptional && written.kind() == ArgumentLabel.Kind.NAMED
                ? new ArgumentLabel(ArgumentLabel.Kind.NAMED_OR_NONE, written.name())
                : written;
    }

    Type annotation(TypeExpr written, Environment env) {
        return TypeReader.read(this, written, env, typeVariables);
    }

    TypedExpr check(Expr expr, Environment env, Expected expected) {
        try {
            TypedExpr java =
                    JavaSyntax.appliesTo(expected.type()) ? new JavaSyntax(this, env).check(expr, expected) : null;
            return java != null ? java : expr.accept(new ExpressionChecker(this, env, expected));
        } catch (TypeBudget.Exceeded exceeded) {
            throw exceeded.at(expr.span());
        }
    }

    TypedExpr infer(Expr expr, Environment env) {
        return check(expr, env, Expected.of(solver.fresh()));
    }

    /** Requires the expression at {@code span}, of type {@code found}, to have the expected type. */
    void require(Span span, Type found, Expected expected) {
        require(span, found, expected, Mismatch.Subject.EXPRESSION);
    }

    void require(Span span, Type found, Expected expected, Mismatch.Subject subject) {
        reject(solver.unify(found, expected.type()), span, found, expected, subject);
    }

    void reject(@Nullable Clash clash, Span span, Type found, Expected expected, Mismatch.Subject subject) {
        if (clash != null) {
            throw new Rejection(new Mismatches(printer(), span, found, expected, clash).explain(subject));
        }
    }

    /** Requires a use of a declared type, and gives it with the arguments that are known. */
    Type.Constructed requireInstance(
            Span span, TypeDeclaration declaration, Expected expected, Mismatch.Subject subject) {
        if (expected.type().expanded() instanceof Type.Constructed known && known.declaration() == declaration) {
            return known;
        }
        Type.Constructed instance = solver.freshInstance(declaration);
        require(span, instance, expected, subject);
        return instance;
    }

    /** Requires a tuple of this size, and gives it with the elements that are known. */
    Type.Tuple requireTuple(Span span, int size, Expected expected, Mismatch.Subject subject) {
        if (expected.type().expanded() instanceof Type.Tuple known
                && known.elements().size() == size) {
            return known;
        }
        Type.Tuple tuple = new Type.Tuple(solver.fresh(size));
        require(span, tuple, expected, subject);
        return tuple;
    }

    Inclusion inclusion() {
        return new Inclusion(file.schemes(), modulePath);
    }

    TypePrinter printer() {
        return new TypePrinter(modulePath);
    }
}
