package matchc.frontend.syntax;

import java.util.Collections;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Parentheses and {@code begin ... end} leave only a wider span. The parser spells some forms in terms
 * of others, as OCaml does:
 *
 * <ul>
 *   <li>an operator is an {@link Apply} of a {@link Variable}, {@code &&} and {@code ||} included; the signs are
 *       {@code ~-}, {@code ~-.}, {@code ~+} and {@code ~+.}
 *   <li>{@code a.(i)} and {@code s.[i]} apply {@code Array.get} and {@code String.get}; with {@code <-} they apply
 *       {@code Array.set} and {@code Bytes.set}
 *   <li>{@code true}, {@code false}, {@code ()} and {@code []} are a {@link Construct} of that name
 *   <li>{@code M.(e)} is a {@link Block} that opens {@code M}, and {@code let*} applies its operator to a {@link Fun}
 * </ul>
 */
public sealed interface Expr {
    Extent extent();

    default Span span() {
        return extent().span();
    }

    <R> R accept(Visitor<R> visitor);

    /** One method for each form. */
    interface Visitor<R> {
        R visitConstant(Constant expr);

        R visitVariable(Variable expr);

        R visitBlock(Block expr);

        R visitFun(Fun expr);

        R visitFunction(Function expr);

        R visitAbstractTypes(AbstractTypes expr);

        R visitApply(Apply expr);

        R visitMatch(Match expr);

        R visitTry(Try expr);

        R visitTuple(Tuple expr);

        R visitConstruct(Construct expr);

        R visitListOf(ListOf expr);

        R visitArrayOf(ArrayOf expr);

        R visitRecordOf(RecordOf expr);

        R visitGetField(GetField expr);

        R visitSetField(SetField expr);

        R visitIf(If expr);

        R visitWhile(While expr);

        R visitFor(For expr);

        R visitConstraint(Constraint expr);

        R visitAssert(Assert expr);

        R visitLazy(Lazy expr);

        R visitTag(Tag expr);

        R visitCoerce(Coerce expr);

        R visitPack(Pack expr);
    }

    record Constant(Extent extent, Literal literal) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstant(this);
        }
    }

    record Variable(Extent extent, Path path) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitVariable(this);
        }
    }

    /** A whole run of {@code let ... in} and {@code e;}, at least one step. Each step scopes over all that follows. */
    record Block(Extent extent, List<Step> steps, Expr result) implements Expr {
        public Block {
            steps = List.copyOf(steps);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitBlock(this);
        }
    }

    /** {@code fun p1 p2 -> body}, also from {@code let f p1 p2 = body}. */
    record Fun(Extent extent, List<Parameter> parameters, Expr body) implements Expr {
        public Fun {
            parameters = List.copyOf(parameters);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFun(this);
        }
    }

    /** {@code function cases}. */
    record Function(Extent extent, List<Clause> cases) implements Expr {
        public Function {
            cases = List.copyOf(cases);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFunction(this);
        }
    }

    /** {@code fun (type a b) -> body}. */
    record AbstractTypes(Extent extent, List<Name> types, Expr body) implements Expr {
        public AbstractTypes {
            types = List.copyOf(types);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAbstractTypes(this);
        }
    }

    /** There is one label for each argument. */
    record Apply(Extent extent, Expr function, List<Expr> arguments, List<ArgumentLabel> labels) implements Expr {
        public Apply {
            arguments = List.copyOf(arguments);
            labels = List.copyOf(labels);
        }

        public Apply(Extent extent, Expr function, List<Expr> arguments) {
            this(extent, function, arguments, Collections.nCopies(arguments.size(), ArgumentLabel.NONE));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitApply(this);
        }
    }

    record Match(Extent extent, Expr scrutinee, List<Clause> cases) implements Expr {
        public Match {
            cases = List.copyOf(cases);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitMatch(this);
        }
    }

    record Try(Extent extent, Expr body, List<Clause> handlers) implements Expr {
        public Try {
            handlers = List.copyOf(handlers);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTry(this);
        }
    }

    record Tuple(Extent extent, List<Expr> elements) implements Expr {
        public Tuple {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTuple(this);
        }
    }

    /** Several arguments stand as one {@link Tuple}. */
    record Construct(
            Extent extent, Path constructor, @Nullable Expr argument) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstruct(this);
        }
    }

    /** {@code [a; b]}, or with a tail {@code a :: b :: tail}. There is at least one element. */
    record ListOf(
            Extent extent, List<Expr> elements, @Nullable Expr tail) implements Expr {
        public ListOf {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitListOf(this);
        }
    }

    record ArrayOf(Extent extent, List<Expr> elements) implements Expr {
        public ArrayOf {
            elements = List.copyOf(elements);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitArrayOf(this);
        }
    }

    /** <code>{ base with f = e }</code>, with punned fields written out. */
    record RecordOf(Extent extent, @Nullable Expr base, List<Field> fields) implements Expr {
        public RecordOf {
            fields = List.copyOf(fields);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRecordOf(this);
        }
    }

    record GetField(Extent extent, Expr record, Path field) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitGetField(this);
        }
    }

    record SetField(Extent extent, Expr record, Path field, Expr value) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitSetField(this);
        }
    }

    /** A whole chain of {@code else if}. */
    record If(
            Extent extent, List<Branch> branches, @Nullable Expr otherwise) implements Expr {
        public If {
            branches = List.copyOf(branches);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitIf(this);
        }
    }

    record While(Extent extent, Expr condition, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitWhile(this);
        }
    }

    /** The index may be named {@code _}. */
    record For(Extent extent, Name index, Expr first, boolean upward, Expr last, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFor(this);
        }
    }

    record Constraint(Extent extent, Expr expr, TypeExpr type) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitConstraint(this);
        }
    }

    record Assert(Extent extent, Expr condition) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitAssert(this);
        }
    }

    record Lazy(Extent extent, Expr body) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLazy(this);
        }
    }

    /** One field of a record expression. */
    record Field(Path field, Expr value) {}

    /** One {@code if condition then e} of a chain. */
    record Branch(Expr condition, Expr then) {}

    /** A polymorphic variant. The tag is named without its backquote. */
    record Tag(Extent extent, Name tag, @Nullable Expr argument) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTag(this);
        }
    }

    /** {@code (expr : from :> to)} */
    record Coerce(Extent extent, Expr expr, @Nullable TypeExpr from, TypeExpr to) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitCoerce(this);
        }
    }

    /** {@code (module M)}. Its package type, if one is written, is a {@link Constraint} around it. */
    record Pack(Extent extent, ModuleExpr module) implements Expr {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitPack(this);
        }
    }
}
