package matchc.target;

import ocse.ir.Role;
import ocse.ir.Type;

/**
 * The cheapest way to compare two values of a known type. The front end asks with the type in the source, so that the
 * passes see tests on ints and strings. The back end asks again, since inlining tells the types in polymorphic code.
 */
public enum Specialization {
    /** As two ints, chars or bools. */
    ORDINAL,
    FLOAT,
    STRING,
    /** By whether they are one object. */
    REFERENCE,
    /** By the tags of their constructors. */
    TAG,
    /** The type does not help. */
    NONE;

    /**
     * For a comparison whose operands have this annotation.
     *
     * @param enumeration whether the type is a variant of ML with only constant constructors or, for equality, whether
     *     one operand is such a constructor
     */
    public static Specialization of(Comparison comparison, Type operand, boolean enumeration) {
        if (operand.equals(Type.INT) || operand.equals(Type.CHAR) || operand.equals(Type.BOOL)) {
            return ORDINAL;
        }
        if (comparison.domain() == Comparison.Domain.IDENTITY) {
            return hasIdentity(operand) ? REFERENCE : NONE;
        }
        if (operand.equals(Type.FLOAT)) {
            return FLOAT;
        }
        if (operand.equals(Type.STRING)) {
            return STRING;
        }
        if (enumeration) {
            return comparison.isEquality() ? REFERENCE : TAG;
        }
        return NONE;
    }

    /** A box has no identity in ML, all empty arrays are one, and so are a constant exception and its thrown copies. */
    private static boolean hasIdentity(Type annotation) {
        Representation representation = Representation.of(annotation);
        boolean array = representation == Standard.OBJECT_ARRAY
                || Standard.elementOf(annotation) != Standard.ANY
                || (representation instanceof Representation.JavaClass java && java.isArray());
        return !annotation.isScalar()
                && !Representation.mayBeScalar(annotation)
                && !array
                && representation != Standard.EXCEPTION;
    }

    /** The comparison that says this to the passes. For a reference it is "equal", whatever the relation. */
    public Comparison narrow(Comparison general) {
        Role.Comparison relation = general.relation();
        return switch (this) {
            case ORDINAL -> new Comparison(Comparison.Domain.ORDINAL, relation);
            case FLOAT -> new Comparison(Comparison.Domain.FLOAT, relation);
            case STRING -> new Comparison(Comparison.Domain.STRING, relation);
            case REFERENCE -> Comparison.SAME;
            case TAG, NONE -> general;
        };
    }
}
