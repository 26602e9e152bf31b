package matchc.frontend.types;

import java.util.List;
import java.util.stream.Stream;
import matchc.target.MethodName;
import matchc.target.Operator;
import org.jspecify.annotations.Nullable;

/**
 * The member of a Java class that an {@code external} uses: a method, a constructor or a field.
 *
 * @param arity how many of the {@code external}'s parameters it takes, with those of type {@code unit}
 * @param parameters one for each of those that is not {@code unit}; the receiver comes first
 * @param spread null unless some parameters go into the array of a method with varargs
 */
public record JavaMethod(
        Operator.Call call,
        int arity,
        List<Place> parameters,
        Place result,
        @Nullable Spread spread) {
    public static final String OBJECT = "Ljava/lang/Object;";

    /** Gives its operand. */
    public static final MethodName IDENTITY =
            new MethodName("matchc/runtime/lib/JavaValues", "same", "(" + OBJECT + ")" + OBJECT);

    public JavaMethod {
        parameters = List.copyOf(parameters);
    }

    /**
     * A parameter or the result, as Java has it.
     *
     * @param boxing for a function that stands for an interface, the boxes of that function's result
     */
    public record Place(String descriptor, Boxing boxing, Crossing crossing) {
        /** One whose value passes as it is. */
        public Place(String descriptor, Boxing boxing) {
            this(descriptor, boxing, Crossing.Plain.SAME);
        }
    }

    /** The parameters from index {@code first} on make up an array with this descriptor. */
    public record Spread(int first, String array) {}

    /** A use of a member with one operand. */
    public static JavaMethod unary(Operator.Call call, Place parameter, Place result) {
        return new JavaMethod(call, 1, List.of(parameter), result, null);
    }

    /** A method that gives its operand, once that has crossed into Java as the parameter says. */
    public static JavaMethod identity(Place parameter, Boxing result) {
        return unary(new Operator.Call(IDENTITY, false), parameter, new Place(OBJECT, result));
    }

    /** A method of the runtime's {@code JavaArrays}, by the descriptors of its result and its parameters. */
    public static JavaMethod ofArrays(String name, String result, String... parameters) {
        MethodName method =
                new MethodName("matchc/runtime/lib/JavaArrays", name, "(" + String.join("", parameters) + ")" + result);
        return new JavaMethod(
                new Operator.Call(method, false),
                parameters.length,
                Stream.of(parameters)
                        .map(parameter -> new Place(parameter, Boxing.NONE))
                        .toList(),
                new Place(result, Boxing.NONE),
                null);
    }

    public List<Boxing> parameterBoxings() {
        return parameters.stream().map(Place::boxing).toList();
    }

    public Boxing resultBoxing() {
        return result.boxing();
    }
}
