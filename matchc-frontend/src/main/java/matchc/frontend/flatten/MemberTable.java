package matchc.frontend.flatten;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.ArgumentLabel;
import matchc.frontend.typed.Binder;
import matchc.frontend.typed.Case;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * The array of functions through which a first-class module offers the constructors or fields of a type. The type so keeps its own
 * class, and code that unpacks the module needs to know none, wherever it was compiled.
 *
 * <table>
 * <caption>The functions, in order. What is several values is a tuple.</caption>
 * <tr><td>a constructor<td>one that applies it, and one that gives its arguments as an option
 * <tr><td>a record<td>one that makes it, one that gives all its fields, and for each field a getter and, if it is mutable, a setter
 * <tr><td>a constructor with an inline record<td>those of the constructor, whose argument is the value itself, then the record's
 * </table>
 */
final class MemberTable {
    private static final int MAKE = 0;
    private static final int TAKE_APART = 1;

    /** How many functions a constructor has, and a record before those of its fields. */
    private static final int HEAD = 2;

    private final TypeDeclaration type;
    private final Binder table;

    /** The table that a variable holds, for a type as the signature declares it. */
    MemberTable(TypeDeclaration type, Binder table) {
        this.type = type;
        this.table = table;
    }

    /** The type of every table. */
    static Type tableType() {
        return Predefined.ARRAY.of(new Type.Arrow(Terms.unknown(), Terms.unknown()));
    }

    /** Makes the table of a flat variant or record. */
    static TypedExpr of(TypeDeclaration flat, Span span) {
        Maker maker = new Maker(flat.generic(), span, new ArrayList<>());
        if (!flat.fields().isEmpty()) {
            maker.record(flat, value -> value, pattern -> pattern);
        }
        flat.constructors().forEach(maker::constructor);
        return new TypedExpr.NewArray(maker.functions, tableType(), span);
    }

    TypedExpr whole(Span span) {
        return Terms.use(table, span);
    }

    TypedExpr construct(Constructor constructor, List<TypedExpr> arguments, Type result, Span span) {
        return call(start(constructor) + MAKE, arguments, result, span);
    }

    TypedPattern match(Constructor constructor, List<TypedPattern> arguments, Type subject, Span span) {
        TypedPattern found = new TypedPattern.Construct(
                Predefined.SOME, List.of(Terms.scattered(arguments, span)), Terms.unknown(), span);
        return new TypedPattern.View(function(start(constructor) + TAKE_APART, span), found, subject, span);
    }

    /** Takes a value for every field. */
    TypedExpr make(TypeDeclaration record, List<TypedExpr> values, Type result, Span span) {
        return call(start(record) + MAKE, values, result, span);
    }

    /** Takes a pattern for every field. */
    TypedPattern match(TypeDeclaration record, List<TypedPattern> fields, Type subject, Span span) {
        return new TypedPattern.View(
                function(start(record) + TAKE_APART, span), Terms.scattered(fields, span), subject, span);
    }

    TypedExpr get(TypedExpr record, Field field, Type result, Span span) {
        return call(getter(field), List.of(record), result, span);
    }

    TypedExpr set(TypedExpr record, Field field, TypedExpr value, Span span) {
        return call(getter(field) + 1, List.of(record, value), Predefined.UNIT.of(), span);
    }

    private int start(Constructor constructor) {
        int index = 0;
        for (Constructor earlier : type.constructors().subList(0, constructor.tag())) {
            TypeDeclaration record = earlier.inlineRecord();
            index += HEAD + (record == null ? 0 : HEAD + accessors(record.fields()));
        }
        return index;
    }

    private int start(TypeDeclaration record) {
        Constructor host = record.inlinedIn();
        return host == null ? 0 : start(host) + HEAD;
    }

    private int getter(Field field) {
        return start(field.owner()) + HEAD + accessors(field.owner().fields().subList(0, field.index()));
    }

    private static int accessors(List<Field> fields) {
        return fields.stream().mapToInt(field -> field.mutable() ? 2 : 1).sum();
    }

    private TypedExpr function(int index, Span span) {
        return Terms.primitive("%array.get", span, whole(span), Terms.integer(index, span));
    }

    private TypedExpr call(int index, List<TypedExpr> arguments, Type result, Span span) {
        return new TypedExpr.Apply(function(index, span), List.of(Terms.gathered(arguments, span)), result, span);
    }

    /** Writes the functions of a table. */
    private record Maker(Type type, Span span, List<TypedExpr> functions) {
        void constructor(Constructor constructor) {
            TypeDeclaration record = constructor.inlineRecord();
            List<Binder> given = variables(constructor.arguments().size());
            List<Binder> held = variables(given.size());
            if (record == null) {
                add(bound(given), new TypedExpr.Construct(constructor, uses(given), type, span));
                test(new TypedPattern.Construct(constructor, bindings(held), type, span), held);
                return;
            }
            add(bound(given), uses(given).get(0));
            TypedPattern any = new TypedPattern.Construct(
                    constructor, List.of(new TypedPattern.Any(record.generic(), span)), type, span);
            test(new TypedPattern.Alias(any, held.get(0), type, span), held);
            record(
                    record,
                    value -> new TypedExpr.Construct(constructor, List.of(value), type, span),
                    pattern -> new TypedPattern.Construct(constructor, List.of(pattern), type, span));
        }

        private void test(TypedPattern pattern, List<Binder> held) {
            TypedExpr some = new TypedExpr.Construct(
                    Predefined.SOME, List.of(Terms.gathered(uses(held), span)), Terms.unknown(), span);
            List<Case> cases = List.of(
                    new Case(pattern, null, some, span),
                    new Case(new TypedPattern.Any(type, span), null, Terms.none(Terms.unknown(), span), span));
            functions.add(new TypedExpr.Function(cases, new Type.Arrow(type, Terms.unknown()), span));
        }

        /** The two functions put the constructor around an inline record. */
        void record(
                TypeDeclaration record,
                Function<TypedExpr, TypedExpr> aroundValue,
                Function<TypedPattern, TypedPattern> aroundPattern) {
            List<Binder> given = variables(record.fields().size());
            List<TypedExpr.FieldValue> values = record.fields().stream()
                    .map(field -> new TypedExpr.FieldValue(field, Terms.use(given.get(field.index()), span)))
                    .toList();
            add(bound(given), aroundValue.apply(new TypedExpr.NewRecord(record, null, values, record.generic(), span)));

            Binder whole = new Binder("record", record.generic(), span);
            List<TypedExpr> all =
                    record.fields().stream().map(field -> read(whole, field)).toList();
            add(aroundPattern.apply(Terms.binding(whole)), Terms.gathered(all, span));

            for (Field field : record.fields()) {
                Binder source = new Binder("record", record.generic(), span);
                add(aroundPattern.apply(Terms.binding(source)), read(source, field));
                if (field.mutable()) {
                    Binder target = new Binder("record", record.generic(), span);
                    Binder value = variables(1).get(0);
                    add(
                            Terms.scattered(
                                    List.of(aroundPattern.apply(Terms.binding(target)), Terms.binding(value)), span),
                            new TypedExpr.SetField(
                                    Terms.use(target, span),
                                    field,
                                    Terms.use(value, span),
                                    Predefined.UNIT.of(),
                                    span));
                }
            }
        }

        private TypedExpr read(Binder record, Field field) {
            return new TypedExpr.GetField(Terms.use(record, span), field, field.type(), span);
        }

        private void add(TypedPattern parameter, TypedExpr body) {
            functions.add(Terms.function(ArgumentLabel.NONE, parameter, body));
        }

        private List<Binder> variables(int count) {
            return Terms.variables(count, span);
        }

        private TypedPattern bound(List<Binder> binders) {
            return Terms.scattered(bindings(binders), span);
        }

        private static List<TypedPattern> bindings(List<Binder> binders) {
            return binders.stream().map(Terms::binding).toList();
        }

        private List<TypedExpr> uses(List<Binder> binders) {
            return binders.stream().map(binder -> Terms.use(binder, span)).toList();
        }
    }
}
