package matchc.frontend.expand.lift;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.frontend.source.Span;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedPattern;
import matchc.frontend.types.Named;
import matchc.target.Attribute;
import ocse.ir.Header;

/**
 * An ML function lifted to the top level.
 *
 * @param levels the nested functions of one parameter that it runs in one call
 * @param captured the variables and local exceptions whose values it takes before its own parameters
 * @param prefix what the names of the functions inside it start with
 * @param attributes those of its header; the function is exported if they give it a name
 */
public record Lambda(
        String name,
        List<TypedExpr.Function> levels,
        List<Named> captured,
        String prefix,
        Header.Inlining inlining,
        Map<String, String> attributes)
        implements Meaning {

    /**
     * The levels that a partial application may put off. It ends at the first parameter whose match can be observed,
     * which OCaml runs as soon as it has that argument.
     */
    static List<TypedExpr.Function> firstStage(List<TypedExpr.Function> levels) {
        int count = 1;
        while (count < levels.size()
                && isInert(levels.get(count - 1).cases().get(0).pattern())) {
            count++;
        }
        return levels.subList(0, count);
    }

    /** Whether a pattern never fails, forces nothing and reads nothing that can change. */
    private static boolean isInert(TypedPattern pattern) {
        if (pattern instanceof TypedPattern.Construct construct) {
            if (construct.constructor().owner().constructors().size() != 1
                    || construct.constructor().java() != null) {
                return false;
            }
        } else if (pattern instanceof TypedPattern.Fields record) {
            for (TypedPattern.FieldPattern field : record.fields()) {
                if (field.field().mutable() || record.declaration().javaClass() != null) {
                    return false;
                }
            }
        } else if (!(pattern instanceof TypedPattern.Any
                || pattern instanceof TypedPattern.Variable
                || pattern instanceof TypedPattern.Alias
                || pattern instanceof TypedPattern.Tuple)) {
            return false;
        }
        for (TypedPattern part : pattern.parts()) {
            if (!isInert(part)) {
                return false;
            }
        }
        return true;
    }

    public int arity() {
        return levels.size();
    }

    public Span span() {
        return levels.get(0).span();
    }

    /** The same function as a value, which must do the work of its first stage when it has those arguments. */
    public Lambda staged() {
        List<TypedExpr.Function> stage = firstStage(levels);
        if (stage.size() == levels.size()) {
            return this;
        }
        Map<String, String> internal = new HashMap<>(attributes);
        Attribute.NAME.remove(internal);
        Attribute.GENERIC.remove(internal);
        return new Lambda(name + "$staged", stage, captured, prefix, inlining, internal);
    }
}
