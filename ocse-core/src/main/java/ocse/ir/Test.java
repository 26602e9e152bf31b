package ocse.ir;

import java.util.List;
import java.util.function.UnaryOperator;

/** What a branch asks. A test may read memory, but it never writes or raises. */
public sealed interface Test {
    List<Atom> operands();

    Test mapOperands(UnaryOperator<Atom> rename);

    /** Whether a value lies in a case: the paper's {@code Box?} and {@code Equal?}. */
    record Is(Atom subject, Case which) implements Test {
        @Override
        public List<Atom> operands() {
            return List.of(subject);
        }

        @Override
        public Test mapOperands(UnaryOperator<Atom> rename) {
            return new Is(rename.apply(subject), which);
        }
    }

    /** Whether a {@linkplain Primitive#isPredicate predicate} holds. */
    record Holds(Primitive predicate, List<Atom> operands) implements Test {
        public Holds {
            operands = List.copyOf(operands);
        }

        @Override
        public Test mapOperands(UnaryOperator<Atom> rename) {
            return new Holds(predicate, Atoms.map(operands, rename));
        }
    }
}
