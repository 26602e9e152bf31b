package matchc.frontend.types;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchc.frontend.syntax.ArgumentLabel;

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
    /** The variant types that are being written, and those of them that have turned out to contain themselves. */
    private final Set<Type.Variable> open = new HashSet<>();

    private final Set<Type.Variable> recursive = new HashSet<>();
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

    /** The arguments of a constructor, as its declaration lists them. */
    public String printArguments(List<Type> types) {
        text = new StringBuilder();
        writeAll(types, " * ", Place.OPERAND);
        return text.toString();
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
        if (type instanceof Type.Variable variable && variable.row() != null) {
            write(variable, variable.row());
        } else if (type instanceof Type.Constructed use
                && use.declaration().definition() instanceof Definition.Packed pack) {
            write(pack, use.arguments());
        } else if (type instanceof Type.Variable variable) {
            text.append(nameOf(variable));
        } else if (type instanceof Type.Constructed use) {
            write(use);
        } else {
            boolean enclosed = place == Place.OPERAND || (place == Place.PARAMETER && type instanceof Type.Arrow);
            text.append(enclosed ? "(" : "");
            if (type instanceof Type.Arrow arrow) {
                ArgumentLabel label = arrow.label();
                text.append(label.isNone() ? "" : (label.isOptional() ? "?" : "") + label.name() + ":");
                boolean wrapped = label.isOptional() && arrow.parameter().is(Predefined.OPTION);
                write(wrapped ? arrow.parameter().expanded().parts().get(0) : arrow.parameter(), Place.PARAMETER);
                text.append(" -> ");
                write(arrow.result(), Place.ANYWHERE);
            } else {
                writeAll(type.parts(), " * ", Place.OPERAND);
            }
            text.append(enclosed ? ")" : "");
        }
    }

    private void write(Type.Variable variable, Row row) {
        if (!open.add(variable)) {
            recursive.add(variable);
            text.append(nameOf(variable));
            return;
        }
        int start = text.length();
        text.append(row.isExact() ? "[" : row.isClosed() ? "[<" : "[>");
        String separator = " ";
        StringBuilder required = new StringBuilder();
        for (Map.Entry<String, Row.Tag> entry : row.tags().entrySet()) {
            Row.Tag tag = entry.getValue();
            text.append(separator)
                    .append('`')
                    .append(entry.getKey())
                    .append(tag.arguments().isEmpty() ? "" : tag.constant() ? " of & " : " of ");
            writeAll(tag.arguments(), " & ", Place.ANYWHERE);
            required.append(tag.required() ? " `" + entry.getKey() : "");
            separator = " | ";
        }
        text.append(row.isClosed() && !row.isExact() && required.length() > 0 ? " >" + required : "")
                .append(" ]");
        open.remove(variable);
        if (recursive.remove(variable)) {
            text.insert(start, '(').append(" as ").append(nameOf(variable)).append(')');
        }
    }

    private void write(Definition.Packed pack, List<Type> arguments) {
        text.append("(module ").append(pack.moduleType().name());
        for (int i = 0; i < arguments.size(); i++) {
            text.append(i == 0 ? " with type " : " and type ")
                    .append(pack.names().get(i))
                    .append(" = ");
            write(arguments.get(i), Place.ANYWHERE);
        }
        text.append(')');
    }

    private void write(Type.Constructed use) {
        List<Type> arguments = use.arguments();
        if (use.declaration().isConstrained()) {
            arguments =
                    use.specialize(new Type.Tuple(use.declaration().written())).parts();
        }
        if (arguments.size() == 1) {
            write(arguments.get(0), Place.OPERAND);
            text.append(' ');
        } else if (!arguments.isEmpty()) {
            text.append('(');
            writeAll(arguments, ", ", Place.ANYWHERE);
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
