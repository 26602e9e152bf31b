package ocse.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One step of computation, whose values go to the parameters of the next cont. */
public sealed interface Expr {
    static Values values(Atom... atoms) {
        return new Values(List.of(atoms));
    }

    List<Atom> operands();

    Expr mapOperands(UnaryOperator<Atom> rename);

    /** How many values it gives. */
    int arity();

    <R> R accept(Visitor<R> visitor);

    /** Handles every kind of expression. */
    interface Visitor<R> {
        R values(Values expr);

        R literal(Literal expr);

        R operation(Operation expr);

        R construct(Construct expr);

        R load(Load expr);

        R store(Store expr);

        R call(Call expr);

        R closure(Closure expr);

        R apply(Apply expr);

        R lookup(Lookup expr);
    }

    /** Passes its operands on: the paper's {@code Vals}. */
    record Values(List<Atom> operands) implements Expr {
        public Values {
            operands = List.copyOf(operands);
        }

        @Override
        public Values mapOperands(UnaryOperator<Atom> rename) {
            return new Values(Atoms.map(operands, rename));
        }

        @Override
        public int arity() {
            return operands.size();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.values(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Values that && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            return operands.hashCode();
        }
    }

    /** A constant as an expression of its own, as the paper has it. {@link Values} of the constant means the same. */
    record Literal(Constant value) implements Expr {
        @Override
        public List<Atom> operands() {
            return List.of();
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return this;
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.literal(this);
        }
    }

    /** Runs one of the client's primitives. */
    record Operation(Primitive primitive, List<Atom> operands) implements Expr {
        public Operation {
            operands = List.copyOf(operands);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Operation(primitive, Atoms.map(operands, rename));
        }

        @Override
        public int arity() {
            return primitive.results().size();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.operation(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Operation that
                    && primitive.equals(that.primitive)
                    && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            return 31 * operands.hashCode() + primitive.hashCode();
        }
    }

    /** Allocates a value with one operand for each field: the paper's {@code Box}. See also {@link Constant.Nullary}. */
    record Construct(Constructor constructor, List<Atom> operands) implements Expr {
        public Construct {
            operands = List.copyOf(operands);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Construct(constructor, Atoms.map(operands, rename));
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.construct(this);
        }
    }

    /** Reads a field: the paper's {@code Unbox}. The program must make sure that the object has this constructor. */
    record Load(Constructor constructor, int index, Atom object) implements Expr {
        public Field field() {
            return constructor.fields().get(index);
        }

        @Override
        public List<Atom> operands() {
            return List.of(object);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Load(constructor, index, rename.apply(object));
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.load(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Load that
                    && index == that.index
                    && object.equals(that.object)
                    && constructor.equals(that.constructor);
        }

        @Override
        public int hashCode() {
            return (object.hashCode() * 8191 + index) * 31 + constructor.hashCode();
        }
    }

    /** Writes a mutable field of an object that has this constructor, and gives no value. */
    record Store(Constructor constructor, int index, Atom object, Atom value) implements Expr {
        public Field field() {
            return constructor.fields().get(index);
        }

        @Override
        public List<Atom> operands() {
            return List.of(object, value);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Store(constructor, index, rename.apply(object), rename.apply(value));
        }

        @Override
        public int arity() {
            return 0;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.store(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Store that
                    && index == that.index
                    && constructor.equals(that.constructor)
                    && operands().equals(that.operands());
        }

        @Override
        public int hashCode() {
            return (operands().hashCode() * 8191 + index) * 31 + constructor.hashCode();
        }
    }

    /** Calls a function of the program with one operand for each of its parameters. */
    record Call(String function, List<Atom> operands) implements Expr {
        public Call {
            operands = List.copyOf(operands);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Call(function, Atoms.map(operands, rename));
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call that && function.equals(that.function) && operands.equals(that.operands);
        }

        @Override
        public int hashCode() {
            return 31 * operands.hashCode() + function.hashCode();
        }
    }

    /** Makes a function value by fixing some of a function's first parameters, but not all of them. */
    record Closure(String function, List<Atom> operands) implements Expr {
        public Closure {
            operands = List.copyOf(operands);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Closure(function, Atoms.map(operands, rename));
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.closure(this);
        }
    }

    /**
     * Applies a function value to one or more arguments. Too few give another function value; with too many, the
     * result is applied to the rest.
     */
    record Apply(Atom callee, List<Atom> arguments) implements Expr {
        public Apply {
            arguments = List.copyOf(arguments);
        }

        @Override
        public List<Atom> operands() {
            List<Atom> operands = new ArrayList<>(arguments.size() + 1);
            operands.add(callee);
            operands.addAll(arguments);
            return Collections.unmodifiableList(operands);
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Apply(rename.apply(callee), Atoms.map(arguments, rename));
        }

        @Override
        public int arity() {
            return 1;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    /**
     * Gives the constants in one cell of a table, with no jump.
     *
     * @param cells one for each combination of positions along the axes, the last axis varying fastest; all hold the
     *     same number of constants
     */
    record Lookup(List<Axis> axes, List<List<Constant>> cells) implements Expr {
        /**
         * One dimension of a table. The subject's position is that of the case it lies in, or {@code cases.size()}
         * if it lies in none. The cases are disjoint, and are ranges or the constructors of a closed type.
         */
        public record Axis(Atom subject, List<Case> cases) {
            public Axis {
                cases = List.copyOf(cases);
            }
        }

        public Lookup {
            axes = List.copyOf(axes);
            cells = cells.stream().map(List::copyOf).toList();
        }

        @Override
        public List<Atom> operands() {
            return axes.stream().map(Axis::subject).toList();
        }

        @Override
        public Expr mapOperands(UnaryOperator<Atom> rename) {
            return new Lookup(
                    axes.stream()
                            .map(axis -> new Axis(rename.apply(axis.subject()), axis.cases()))
                            .toList(),
                    cells);
        }

        @Override
        public int arity() {
            return cells.isEmpty() ? 0 : cells.get(0).size();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.lookup(this);
        }
    }
}
