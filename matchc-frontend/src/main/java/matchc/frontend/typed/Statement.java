package matchc.frontend.typed;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Equation;
import matchc.frontend.types.Named;
import matchc.frontend.types.TypeDeclaration;

/** A step of a file or of a {@link TypedExpr.Block}. */
public sealed interface Statement
        permits Statement.Let,
                Statement.LetRec,
                Statement.Evaluate,
                Statement.DeclareTypes,
                Statement.DeclareException,
                Statement.DeclareExternal,
                ModuleStatement {
    /** The values, types and exceptions that this statement declares. */
    List<Named> declared();

    /** The expressions that this statement evaluates. */
    default List<TypedExpr> expressions() {
        return List.of();
    }

    <R> R accept(Visitor<R> visitor);

    /** One method for each form of statement. */
    interface Visitor<R> {
        R let(Let statement);

        R letRec(LetRec statement);

        R evaluate(Evaluate statement);

        R declareTypes(DeclareTypes statement);

        R declareException(DeclareException statement);

        R declareExternal(DeclareExternal statement);

        /** A visitor of flattened code need not implement this. */
        default R module(ModuleStatement statement) {
            throw new IllegalStateException("a module in flattened code");
        }
    }

    /** {@code let ... and ...}. */
    record Let(List<Binding> bindings) implements Statement {
        public Let {
            bindings = List.copyOf(bindings);
        }

        @Override
        public List<Named> declared() {
            List<Named> declared = new ArrayList<>();
            for (Binding binding : bindings) {
                declared.addAll(binding.pattern().binders());
            }
            return declared;
        }

        @Override
        public List<TypedExpr> expressions() {
            List<TypedExpr> values = new ArrayList<>();
            for (Binding binding : bindings) {
                values.add(binding.value());
            }
            return values;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.let(this);
        }
    }

    /** {@code let rec}. A value that is no function uses the group only as OCaml allows: {@code let rec l = 1 :: l}. */
    record LetRec(List<RecursiveBinding> bindings) implements Statement {
        public LetRec {
            bindings = List.copyOf(bindings);
        }

        @Override
        public List<Named> declared() {
            List<Named> declared = new ArrayList<>();
            for (RecursiveBinding binding : bindings) {
                declared.add(binding.binder());
            }
            return declared;
        }

        @Override
        public List<TypedExpr> expressions() {
            List<TypedExpr> values = new ArrayList<>();
            for (RecursiveBinding binding : bindings) {
                values.add(binding.value());
            }
            return values;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.letRec(this);
        }
    }

    /** An expression of any type, whose value is dropped. */
    record Evaluate(TypedExpr expression) implements Statement {
        @Override
        public List<Named> declared() {
            return List.of();
        }

        @Override
        public List<TypedExpr> expressions() {
            return List.of(expression);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** {@code type ... and ...}. Inline records are reached through their constructors. */
    record DeclareTypes(List<TypeDeclaration> types) implements Statement {
        public DeclareTypes {
            types = List.copyOf(types);
        }

        @Override
        public List<Named> declared() {
            return List.copyOf(types);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declareTypes(this);
        }
    }

    /** A new exception. In a block, each run of the statement makes another one. */
    record DeclareException(Constructor exception) implements Statement {
        @Override
        public List<Named> declared() {
            return List.of(exception);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declareException(this);
        }
    }

    /** An {@code external}. */
    record DeclareExternal(External external) implements Statement {
        @Override
        public List<Named> declared() {
            return List.of(external);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.declareExternal(this);
        }
    }

    /** {@code pattern = value}. A failure to match is reported at {@code failureSpan}. The {@code context} is as a {@link Case}'s. */
    record Binding(TypedPattern pattern, TypedExpr value, Hints hints, Span failureSpan, List<Equation> context) {
        public Binding(TypedPattern pattern, TypedExpr value, Hints hints, Span failureSpan) {
            this(pattern, value, hints, failureSpan, List.of());
        }
    }

    /** {@code binder = value} in a {@code let rec}. */
    record RecursiveBinding(Binder binder, TypedExpr value, Hints hints) {}
}
