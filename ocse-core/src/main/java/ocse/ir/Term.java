package ocse.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a cont does, and where control goes next. */
public sealed interface Term {
    /** Goes to {@code next}, passing it the atoms. */
    static Continue jump(Label next, Atom... atoms) {
        return new Continue(next, Expr.values(atoms));
    }

    /** Goes to {@code next}, passing it the atoms. */
    static Continue jump(Label next, List<? extends Atom> atoms) {
        return new Continue(next, new Expr.Values(List.copyOf(atoms)));
    }

    /** One label for each edge, so a label may occur twice. {@link #mapSuccessors} visits them in this order. */
    List<Label> successors();

    Term mapSuccessors(UnaryOperator<Label> rename);

    List<Atom> operands();

    Term mapOperands(UnaryOperator<Atom> rename);

    <R> R accept(Visitor<R> visitor);

    /** Handles every kind of term. */
    interface Visitor<R> {
        R proceed(Continue term);

        R branch(Branch term);

        R select(Switch term);

        R raise(Raise term);
    }

    /**
     * Evaluates an expression and passes its values to {@code next}. Continuing to the function's tail returns.
     *
     * @param handler the cont that takes the exception if the expression raises one; without it the exception leaves
     *     the function
     */
    record Continue(Label next, Expr expr, @Nullable Label handler) implements Term {
        public Continue(Label next, Expr expr) {
            this(next, expr, null);
        }

        @Override
        public List<Label> successors() {
            return handler == null ? List.of(next) : List.of(next, handler);
        }

        @Override
        public Continue mapSuccessors(UnaryOperator<Label> rename) {
            return new Continue(rename.apply(next), expr, handler == null ? null : rename.apply(handler));
        }

        @Override
        public List<Atom> operands() {
            return expr.operands();
        }

        @Override
        public Continue mapOperands(UnaryOperator<Atom> rename) {
            return new Continue(next, expr.mapOperands(rename), handler);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.proceed(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Continue that
                    && next.equals(that.next)
                    && expr.equals(that.expr)
                    && Objects.equals(handler, that.handler);
        }

        @Override
        public int hashCode() {
            return 31 * expr.hashCode() + next.hashCode();
        }
    }

    /** Goes one of two ways. Neither target has parameters. */
    record Branch(Test test, Label yes, Label no) implements Term {
        @Override
        public List<Label> successors() {
            return List.of(yes, no);
        }

        @Override
        public Branch mapSuccessors(UnaryOperator<Label> rename) {
            return new Branch(test, rename.apply(yes), rename.apply(no));
        }

        @Override
        public List<Atom> operands() {
            return test.operands();
        }

        @Override
        public Branch mapOperands(UnaryOperator<Atom> rename) {
            return new Branch(test.mapOperands(rename), yes, no);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.branch(this);
        }
    }

    /** Goes to the arm whose case holds the subject. The cases are disjoint, and no target has parameters. */
    record Switch(Atom subject, List<Arm> arms, Label otherwise) implements Term {
        /** One case and where it leads. Several arms may lead to one label. */
        public record Arm(Case which, Label target) {}

        public Switch {
            arms = List.copyOf(arms);
        }

        @Override
        public List<Label> successors() {
            List<Label> targets = new ArrayList<>(arms.size() + 1);
            for (Arm arm : arms) {
                targets.add(arm.target());
            }
            targets.add(otherwise);
            return Collections.unmodifiableList(targets);
        }

        @Override
        public Switch mapSuccessors(UnaryOperator<Label> rename) {
            List<Arm> renamed = new ArrayList<>(arms.size());
            for (Arm arm : arms) {
                renamed.add(new Arm(arm.which(), rename.apply(arm.target())));
            }
            return new Switch(subject, renamed, rename.apply(otherwise));
        }

        @Override
        public List<Atom> operands() {
            return List.of(subject);
        }

        @Override
        public Switch mapOperands(UnaryOperator<Atom> rename) {
            return new Switch(rename.apply(subject), arms, otherwise);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.select(this);
        }
    }

    /** Leaves the function with an exception. Raising to a handler in the same function is a jump to that handler. */
    record Raise(Atom exception) implements Term {
        @Override
        public List<Label> successors() {
            return List.of();
        }

        @Override
        public Raise mapSuccessors(UnaryOperator<Label> rename) {
            return this;
        }

        @Override
        public List<Atom> operands() {
            return List.of(exception);
        }

        @Override
        public Raise mapOperands(UnaryOperator<Atom> rename) {
            return new Raise(rename.apply(exception));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.raise(this);
        }
    }
}
