package matchc.frontend.types;

import java.util.List;

/**
 * The static method that an {@code external} calls.
 *
 * @param owner the internal name of its class
 * @param parameters a descriptor for each parameter of the {@code external} that is not {@code unit}
 * @param result the descriptor of its result
 */
public record JavaMethod(
        String owner,
        boolean inInterface,
        String name,
        List<String> parameters,
        String result,
        List<Boxing> parameterBoxings,
        Boxing resultBoxing) {
    public JavaMethod {
        parameters = List.copyOf(parameters);
        parameterBoxings = List.copyOf(parameterBoxings);
    }

    public String descriptor() {
        return "(" + String.join("", parameters) + ")" + result;
    }
}
