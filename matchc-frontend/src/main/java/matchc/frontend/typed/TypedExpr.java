package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Literal;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. Annotations, {@code open} and local modules are gone; {@code a.(i)}, operators and binding
 * operators are applications. Sequences, chains of {@code let} and of {@code else if}, and lists are flat.
 */
public sealed interface TypedExpr {
    Type type();

    Span span();

    <R> R accept(Visitor<R> visitor);

    /** One method for each form of expression. */
    interface Visitor<R> {
        R constant(Constant expression);

        R formatString(FormatString expression);

        R variable(Variable expression);

        R primitive(Primitive expression);

        R function(Function expression);

        R apply(Apply expression);

        R block(Block expression);

        R conditional(If expression);

        R match(Match expression);

        R tryWith(Try expression);

        R tuple(Tuple expression);

        R construct(Construct expression);

        R newList(NewList expression);

        R newArray(NewArray expression);

        R newRecord(NewRecord expression);

        R getField(GetField expression);

        R setField(SetField expression);

        R whileLoop(While expression);

        R forLoop(For expression);

        R assertion(Assert expression);

        R lazy(Lazy expression);

        R unreachable(Unreachable expression);
    }

    /** A literal. */
    record Constant(Literal value, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /** A string literal that stands where a format is expected. */
    record FormatString(Format format, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.formatString(this);
        }
    }

    /** A use of a variable, at an instance of the binder's type. */
    record Variable(Binder binder, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variable(this);
        }
    }

    /** A use of an {@code external}, applied or not. {@code &&} and {@code ||} are among them. */
    record Primitive(External external, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.primitive(this);
        }
    }

    /** A function of one parameter: {@code fun x y -> e} is two of them, with one case each. */
    record Function(List<Case> cases, Type type, Span span) implements TypedExpr {
        public Function {
            cases = List.copyOf(cases);
        }

        /** The functions that stand directly inside each other, as in {@code fun a b -> function ...}. */
        public List<Function> levels() {
            List<Function> levels = new ArrayList<>(List.of(this));
            Function level = this;
            while (level.cases.size() == 1
                    && level.cases.get(0).guard() == null
                    && level.cases.get(0).body() instanceof Function inner) {
                levels.add(inner);
                level = inner;
            }
            return levels;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.function(this);
        }
    }

    /** An application to one argument or more. */
    record Apply(TypedExpr function, List<TypedExpr> arguments, Type type, Span span) implements TypedExpr {
        public Apply {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    /** A run of {@code let ... in} and {@code e;}, and the expression that ends it. */
    record Block(List<Statement> statements, TypedExpr result, Type type, Span span) implements TypedExpr {
        public Block {
            statements = List.copyOf(statements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    /** {@code if ... else if ... else}. A missing {@code else} is {@code ()}. */
    record If(List<Branch> branches, TypedExpr otherwise, Type type, Span span) implements TypedExpr {
        public If {
            branches = List.copyOf(branches);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** {@code match}, whose cases may have {@code exception} patterns. */
    record Match(TypedExpr scrutinee, List<Case> cases, Type type, Span span) implements TypedExpr {
        public Match {
            cases = List.copyOf(cases);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.match(this);
        }
    }

    /** {@code try body with handlers}. */
    record Try(TypedExpr body, List<Case> handlers, Type type, Span span) implements TypedExpr {
        public Try {
            handlers = List.copyOf(handlers);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tryWith(this);
        }
    }

    /** A tuple. */
    record Tuple(List<TypedExpr> elements, Type type, Span span) implements TypedExpr {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.tuple(this);
        }
    }

    /**
     * A constructor with one expression for each declared argument. The argument for an inline record is a
     * {@link NewRecord} or a {@link Variable}, and is already the constructor's object.
     */
    record Construct(Constructor constructor, List<TypedExpr> arguments, Type type, Span span) implements TypedExpr {
        public Construct {
            arguments = List.copyOf(arguments);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construct(this);
        }
    }

    /** {@code a :: b :: tail}, with one element or more. The tail of {@code [a; b]} is {@code []}. */
    record NewList(List<TypedExpr> elements, TypedExpr tail, Type type, Span span) implements TypedExpr {
        public NewList {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.newList(this);
        }
    }

    /** {@code [| a; b |]}. */
    record NewArray(List<TypedExpr> elements, Type type, Span span) implements TypedExpr {
        public NewArray {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.newArray(this);
        }
    }

    /** A record. The fields are in the order of the declaration; those not given are copied from {@code base}. */
    record NewRecord(
            TypeDeclaration declaration, @Nullable TypedExpr base, List<FieldValue> fields, Type type, Span span)
            implements TypedExpr {
        public NewRecord {
            fields = List.copyOf(fields);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.newRecord(this);
        }
    }

    /** {@code record.field}. */
    record GetField(TypedExpr record, Field field, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.getField(this);
        }
    }

    /** {@code record.field <- value}. */
    record SetField(TypedExpr record, Field field, TypedExpr value, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setField(this);
        }
    }

    /** A {@code while} loop. The body may have any type. */
    record While(TypedExpr condition, TypedExpr body, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whileLoop(this);
        }
    }

    /** A {@code for} loop. The body may have any type. */
    record For(Binder index, TypedExpr first, TypedExpr last, boolean upward, TypedExpr body, Type type, Span span)
            implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.forLoop(this);
        }
    }

    /** {@code assert condition}, which has any type if the condition is the constructor {@code false}. */
    record Assert(TypedExpr condition, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assertion(this);
        }
    }

    /** {@code lazy body}. */
    record Lazy(TypedExpr body, Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lazy(this);
        }
    }

    /** The body of a refutation, {@code pattern -> .}, whose pattern is meant to match nothing. */
    record Unreachable(Type type, Span span) implements TypedExpr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unreachable(this);
        }
    }

    /** {@code if condition then body}. */
    record Branch(TypedExpr condition, TypedExpr body) {}

    /** {@code field = value}. */
    record FieldValue(Field field, TypedExpr value) {}
}
