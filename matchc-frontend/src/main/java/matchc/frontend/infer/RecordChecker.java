package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.scope.Environment;
import matchc.frontend.scope.Namespace;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Path;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaParts;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.unify.Expected;
import matchc.frontend.unify.Expected.Reason;
import matchc.frontend.unify.Mismatch.Subject;
import matchc.frontend.unify.Skolems;
import matchc.frontend.unify.Solver;
import org.jspecify.annotations.Nullable;

/** Checks the expressions that build, read and write records. */
final class RecordChecker {
    private final Inference inference;
    private final Solver solver;
    private final Environment env;

    RecordChecker(Inference inference, Environment env) {
        this.inference = inference;
        this.solver = inference.solver();
        this.env = env;
    }

    /** The declaration of a type that is known to be a record, or null. */
    static @Nullable TypeDeclaration recordOf(Type type) {
        return type.expanded() instanceof Type.Constructed use
                        && use.declaration().definition() instanceof Definition.Fields
                ? use.declaration()
                : null;
    }

    static boolean isInlineRecord(Type type) {
        return type.resolved() instanceof Type.Constructed use
                && use.declaration().inlinedIn() != null;
    }

    /** The type of a field in a record of type {@code record}, with unknowns for the variables that it quantifies. */
    static Type typeOf(Solver solver, Field field, Type.Constructed record) {
        return record.specialize(Universals.instantiate(solver, field.type(), field.universals()));
    }

    /** Makes two uses of a record type agree on a field, and says whether they can. */
    static boolean agreeOn(Solver solver, Field field, Type.Constructed one, Type.Constructed other) {
        Type declared = Universals.instantiate(solver, field.type(), field.universals());
        return solver.unify(one.specialize(declared), other.specialize(declared)) == null;
    }

    /** The positions in a list of fields, sorted as the fields are declared. */
    static Collection<Integer> declarationOrder(List<Field> fields) {
        Map<Integer, Integer> positions = new TreeMap<>();
        for (int i = 0; i < fields.size(); i++) {
            positions.put(fields.get(i).index(), i);
        }
        return positions.values();
    }

    /** An expression in one of the few places where the variable of an inline record may stand. */
    private TypedExpr operand(Expr expr) {
        return expr instanceof Expr.Variable variable
                ? Variables.use(inference, variable, env)
                : inference.infer(expr, env);
    }

    /** The argument of a constructor that has an inline record. */
    TypedExpr inlineRecord(Expr expr, Expected expected) {
        if (expr instanceof Expr.RecordOf record) {
            return build(record, expected);
        }
        if (!(expr instanceof Expr.Variable)) {
            throw TypeError.Misplaced.What.NOT_INLINE_RECORD.at(expr.span());
        }
        TypedExpr variable = operand(expr);
        if (Expected.isUnknown(variable.type())) {
            throw TypeError.Misplaced.What.NOT_INLINE_RECORD.at(expr.span());
        }
        inference.require(expr.span(), variable.type(), expected);
        return variable;
    }

    TypedExpr build(Expr.RecordOf expr, Expected expected) {
        TypedExpr base = expr.base() == null ? null : operand(expr.base());
        TypeDeclaration known = recordOf(expected.type());
        if (known == null && base != null) {
            known = recordOf(base.type());
        }
        List<Path> paths = new ArrayList<>();
        for (Expr.Field field : expr.fields()) {
            paths.add(field.field());
        }
        List<Field> fields = inference.names().fields(paths, env, known, base == null);
        TypeDeclaration record = fields.get(0).owner();
        DeclarationChecker.requirePublic(record, expr.span());
        Type.Constructed type = inference.requireInstance(expr.span(), record, expected, Subject.EXPRESSION);
        List<TypedExpr.FieldValue> values = new ArrayList<>();
        BitSet given = new BitSet();
        for (int i : declarationOrder(fields)) {
            Field field = fields.get(i);
            given.set(field.index());
            values.add(
                    new TypedExpr.FieldValue(field, value(expr.fields().get(i).value(), field, type, paths.get(i))));
        }
        List<Field> others = new ArrayList<>();
        for (int i = given.nextClearBit(0); i < record.fields().size(); i = given.nextClearBit(i + 1)) {
            others.add(record.fields().get(i));
        }
        if (base != null) {
            copyFrom(base, others, type, expr.span());
        } else if (!others.isEmpty()) {
            throw new Rejection(new TypeError.MissingFields(
                    expr.span(), record.name(), others.stream().map(Field::name).toList()));
        }
        return new TypedExpr.NewRecord(record, base, values, type, expr.span());
    }

    /** The base and the copy agree on the fields that are kept, but the parameters of their types may differ. */
    private void copyFrom(TypedExpr base, List<Field> kept, Type.Constructed copy, Span span) {
        Type.Constructed original = solver.freshInstance(copy.declaration());
        inference.require(base.span(), base.type(), Expected.of(original));
        if (copy.arguments().isEmpty()) {
            return;
        }
        for (Field field : kept) {
            if (!agreeOn(solver, field, original, copy)) {
                inference.require(base.span(), original, Expected.of(copy, Reason.KEPT_FIELDS, span));
            }
        }
    }

    private TypedExpr value(Expr expr, Field field, Type.Constructed record, Path name) {
        if (field.universals().isEmpty()) {
            return Arguments.check(
                    inference, expr, env, Expected.of(record.specialize(field.type()), Reason.FIELD, name.span()));
        }
        solver.enter();
        Skolems skolems = new Skolems(solver.level(), variable -> Universals.dependsOn(variable, field.universals()));
        Type type = record.specialize(skolems.apply(field.type()));
        TypedExpr value = Arguments.check(inference, expr, env, Expected.of(type, Reason.FIELD, name.span()));
        solver.leave();
        ValueRestriction.apply(inference, value);
        Universals.requireGeneral(inference, skolems.rigid(), record, value);
        return value;
    }

    TypedExpr get(Expr.GetField expr) {
        TypedExpr record = operand(expr.record());
        Type.Constructed java = JavaParts.classOf(record.type());
        if (java != null) {
            Field property = JavaLabels.property(inference, java, expr.field());
            return JavaSyntax.call(
                    java.declaration().javaParts().getter(property),
                    record,
                    java.specialize(property.type()),
                    expr.span());
        }
        Field field = field(record, expr.field());
        Type type = typeOf(solver, field, instance(record, field, expr.field()));
        return new TypedExpr.GetField(record, field, type, expr.span());
    }

    TypedExpr set(Expr.SetField expr) {
        TypedExpr record = operand(expr.record());
        Field field = field(record, expr.field());
        TypedExpr value = value(expr.value(), field, instance(record, field, expr.field()), expr.field());
        if (!field.mutable()) {
            throw new Rejection(new TypeError.ImmutableField(expr.span(), field.name(), field.span()));
        }
        DeclarationChecker.requirePublic(field.owner(), expr.span());
        return new TypedExpr.SetField(record, field, value, Predefined.UNIT.of(), expr.span());
    }

    private Field field(TypedExpr record, Path path) {
        TypeDeclaration known = recordOf(record.type());
        return known != null
                ? inference.names().field(path, env, known)
                : inference.names().find(Namespace.FIELDS, path, env);
    }

    private Type.Constructed instance(TypedExpr record, Field field, Path name) {
        Type.Constructed type = solver.freshInstance(field.owner());
        inference.require(record.span(), record.type(), Expected.of(type, Reason.FIELD_OWNER, name.span()));
        return type;
    }
}
