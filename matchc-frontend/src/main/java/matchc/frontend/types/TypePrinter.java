package matchc.frontend.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes types for one message. A variable keeps its name from one type to the next. */
public final class TypePrinter {
    /** The rest of a longer type is left out. */
    private static final int MAX_LENGTH = 300;

    /** Where a type stands, from the place that needs the fewest parentheses on. */
    private enum Place {
        ANYWHERE,
        PARAMETER,
        OPERAND
    }

    private final List<String> modulePath;
    private final Map<Type.Variable, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private StringBuilder text = new StringBuilder();

    /** A printer for a reader inside the given modules, whose names it leaves out. */
    public TypePrinter(List<String> modulePath) {
        this.modulePath = modulePath;
    }

    /** The type as it would be written in a program. */
    public String print(Type type) {
        text = new StringBuilder();
        write(type, Place.ANYWHERE);
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + " ..." : text.toString();
    }

    /** {@code a} to {@code z}, then {@code a1} and so on. */
    public static String letters(int index) {
        return (char) ('a' + index % 26) + (index < 26 ? "" : String.valueOf(index / 26));
    }

    /** Keeps the name of a rigid variable from being given to another. */
    public void reserve(Type type) {
        if (type.resolved() instanceof Type.Variable variable && variable.rigidName() != null) {
            taken.add(variable.rigidName());
        }
    }

    private void write(Type unresolved, Place place) {
        if (text.length() > MAX_LENGTH) {
            return;
        }
        Type type = unresolved.resolved();
        if (type instanceof Type.Variable variable) {
            text.append(nameOf(variable));
        } else if (type instanceof Type.Constructed use) {
            write(use);
        } else {
            boolean enclosed = place == Place.OPERAND || (place == Place.PARAMETER && type instanceof Type.Arrow);
            text.append(enclosed ? "(" : "");
            if (type instanceof Type.Arrow arrow) {
                write(arrow.parameter(), Place.PARAMETER);
                text.append(" -> ");
                write(arrow.result(), Place.ANYWHERE);
            } else {
                writeAll(type.parts(), " * ", Place.OPERAND);
            }
            text.append(enclosed ? ")" : "");
        }
    }

    private void write(Type.Constructed use) {
        if (use.arguments().size() == 1) {
            write(use.arguments().get(0), Place.OPERAND);
            text.append(' ');
        } else if (!use.arguments().isEmpty()) {
            text.append('(');
            writeAll(use.arguments(), ", ", Place.ANYWHERE);
            text.append(") ");
        }
        List<String> path = use.declaration().modulePath();
        int shared = 0;
        while (shared < Math.min(path.size(), modulePath.size())
                && path.get(shared).equals(modulePath.get(shared))) {
            shared++;
        }
        for (String module : path.subList(shared, path.size())) {
            text.append(module.equals(Predefined.STDLIB) ? "" : module + ".");
        }
        text.append(use.declaration().name());
    }

    private void writeAll(List<Type> types, String separator, Place place) {
        for (int i = 0; i < types.size(); i++) {
            text.append(i == 0 ? "" : separator);
            write(types.get(i), place);
        }
    }

    private String nameOf(Type.Variable variable) {
        String name = variable.rigidName() != null ? variable.rigidName() : names.get(variable);
        for (int index = names.size(); name == null; index++) {
            if (!taken.contains("'" + letters(index))) {
                name = "'" + letters(index);
                names.put(variable, name);
            }
        }
        taken.add(name);
        return name;
    }
}
