package ocse.ir;

import java.util.List;

/**
 * A continuation: it binds its parameters to the values it is passed, then runs its term.
 *
 * @param position where the term comes from
 */
public record Cont(List<Var> parameters, Term term, Position position) {
    public Cont {
        parameters = List.copyOf(parameters);
    }

    public Cont withTerm(Term other) {
        return other == term ? this : new Cont(parameters, other, position);
    }

    public Cont withParameters(List<Var> others) {
        return new Cont(others, term, position);
    }
}
