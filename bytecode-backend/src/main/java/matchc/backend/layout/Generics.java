package matchc.backend.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import ocse.ir.DataType;
import ocse.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * Turns the attribute {@code generic}, such as {@code list<tuple2<int,'a>>}, into the generic signatures that Java's
 * compiler reads. A signature always erases to the descriptor beside it.
 */
public final class Generics {
    /** A longer type is left raw: nobody would write it in Java, and a signature must fit in a constant. */
    private static final int MAX_LENGTH = 1500;

    private final Layouts layouts;
    private final Set<String> variables = new LinkedHashSet<>();
    private String text = "";
    private int position;

    private Generics(Layouts layouts) {
        this.layouts = layouts;
    }

    /** The signature of a static method, or null if it would say no more than the descriptor. */
    public static @Nullable String ofMethod(Layouts layouts, Method method, @Nullable String generic) {
        String[] types = generic == null || generic.length() > MAX_LENGTH ? new String[0] : generic.split(" ", -1);
        if (types.length != method.parameters().size() + 1) {
            return null;
        }
        Generics reader = new Generics(layouts);
        StringBuilder signature = new StringBuilder("(");
        for (int index = 0; index < types.length - 1; index++) {
            JvmType parameter = method.parameters().get(index);
            signature.append(parameter.isVoid() ? "" : reader.read(types[index], parameter));
        }
        signature.append(')').append(reader.read(types[types.length - 1], method.result()));
        String whole = declaration(reader.variables) + signature;
        return whole.equals(method.descriptor()) ? null : whole;
    }

    /** The type of a field in a class with the given variables. */
    public static String ofField(Layouts layouts, JvmType erased, @Nullable String generic, List<String> variables) {
        if (generic == null || generic.length() > MAX_LENGTH) {
            return erased.descriptor();
        }
        Generics reader = new Generics(layouts);
        String signature = reader.read(generic, erased);
        return variables.containsAll(reader.variables) ? signature : erased.descriptor();
    }

    /** The names in Java of a data type's parameters, or none if they are too long to declare. */
    public static List<String> variablesOf(DataType type) {
        List<String> names = new ArrayList<>();
        String parameters = type.attributes().getOrDefault("parameters", "");
        for (String parameter : parameters.split(" ", -1)) {
            if (!parameter.isEmpty() && parameters.length() <= MAX_LENGTH) {
                names.add(variable(parameter));
            }
        }
        return names;
    }

    /** The signature of a class with these variables, which it passes on to its parent if that is generic too. */
    public static @Nullable String ofClass(List<String> variables, JvmType parent, boolean genericParent) {
        if (variables.isEmpty()) {
            return null;
        }
        return declaration(variables) + (genericParent ? applied(parent, variables) : parent.descriptor());
    }

    /** The signature of a static method without parameters that gives a class at any type arguments. */
    public static String ofFactory(List<String> variables, JvmType type) {
        return declaration(variables) + "()" + applied(type, variables);
    }

    private static String applied(JvmType type, List<String> variables) {
        return "L" + type.name() + "<T" + String.join(";T", variables) + ";>;";
    }

    private static String declaration(Collection<String> variables) {
        String bound = ":" + JvmType.OBJECT.descriptor();
        return variables.isEmpty() ? "" : "<" + String.join(bound, variables) + bound + ">";
    }

    /** Java writes its variables with a capital. One that has a capital in ML too is marked, to stay distinct. */
    private static String variable(String name) {
        char first = name.charAt(0);
        return (Character.isUpperCase(first) ? "$" : "")
                + Character.toUpperCase(first)
                + name.substring(1).replace('\'', '$');
    }

    private String read(String generic, JvmType erased) {
        text = generic;
        position = 0;
        if (!erased.isReference()) {
            return erased.descriptor();
        }
        int end = generic.indexOf('<');
        JvmType head = layouts.typeOf(new Type(end < 0 ? generic : generic.substring(0, end)));
        return head.equals(erased) ? type() : erased.descriptor();
    }

    private String type() {
        int start = position;
        while (position < text.length() && "<,>".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String name = text.substring(start, position);
        if (name.startsWith("'")) {
            variables.add(variable(name.substring(1)));
            return "T" + variable(name.substring(1)) + ";";
        }
        StringBuilder arguments = new StringBuilder();
        if (text.startsWith("<", position)) {
            do {
                position++;
                arguments.append(type());
            } while (text.startsWith(",", position));
            position++;
        }
        JvmType type = layouts.storedTypeOf(new Type(name));
        JvmType boxed = type.isPrimitive() ? Boxes.of(type) : type;
        boolean generic = !arguments.isEmpty() && layouts.isGeneric(new Type(name));
        return generic ? "L" + boxed.name() + "<" + arguments + ">;" : boxed.descriptor();
    }
}
