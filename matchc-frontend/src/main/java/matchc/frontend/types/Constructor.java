package matchc.frontend.types;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/** A constructor of a variant, or an exception. {@code exception E = F} gives {@code F} itself a second name. */
public final class Constructor implements Named {
    /** The tag of every exception. */
    public static final int NO_TAG = -1;

    private final String name;
    private final TypeDeclaration owner;
    private final int tag;
    private final List<Type> arguments;
    private final List<String> modulePath;
    private final @Nullable Span span;
    private final @Nullable JavaCase java;

    /** Declares a constructor whose {@code arguments} mention the parameters of {@code owner}. */
    public Constructor(
            String name,
            TypeDeclaration owner,
            int tag,
            List<Type> arguments,
            List<String> modulePath,
            @Nullable Span span) {
        this(name, owner, tag, arguments, modulePath, span, null);
    }

    /** Declares a constructor that may stand for something in Java. */
    public Constructor(
            String name,
            TypeDeclaration owner,
            int tag,
            List<Type> arguments,
            List<String> modulePath,
            @Nullable Span span,
            @Nullable JavaCase java) {
        this.java = java;
        this.name = name;
        this.owner = owner;
        this.tag = tag;
        this.arguments = List.copyOf(arguments);
        this.modulePath = List.copyOf(modulePath);
        this.span = span;
    }

    @Override
    public String name() {
        return name;
    }

    public TypeDeclaration owner() {
        return owner;
    }

    /** The position among all constructors of the type, from 0, constant or not. */
    public int tag() {
        return tag;
    }

    /** The declared types of the arguments. An inline record is one argument. */
    public List<Type> arguments() {
        return arguments;
    }

    /** The enclosing modules, starting with the file's; empty if predefined or declared by {@code let exception}. */
    public List<String> modulePath() {
        return modulePath;
    }

    /** Where it is declared; null for a predefined one. */
    public @Nullable Span span() {
        return span;
    }

    /** What it is in Java, if its type is a Java class; otherwise null. */
    public @Nullable JavaCase java() {
        return java;
    }

    public boolean isException() {
        return tag == NO_TAG;
    }

    /** The type of the inline record, whose fields are stored in the constructor's own object; or null. */
    public @Nullable TypeDeclaration inlineRecord() {
        return arguments.size() == 1
                        && arguments.get(0) instanceof Type.Constructed use
                        && use.declaration().inlinedIn() == this
                ? use.declaration()
                : null;
    }

    /** The types of what a value holds: those of the arguments, or of the fields of the inline record. */
    public List<Type> storedTypes() {
        TypeDeclaration record = inlineRecord();
        if (record == null) {
            return arguments;
        }
        List<Type> types = new ArrayList<>();
        for (Field field : record.fields()) {
            types.add(field.type());
        }
        return types;
    }

    @Override
    public String toString() {
        return name;
    }
}
