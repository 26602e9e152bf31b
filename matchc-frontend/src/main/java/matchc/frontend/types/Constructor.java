package matchc.frontend.types;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A constructor of a variant or of an extensible type such as {@code exn}, or the tag of a polymorphic variant.
 * {@code exception E = F} gives {@code F} itself a second name.
 */
public final class Constructor implements Named {
    /** The tag of every constructor of an extensible type. */
    public static final int NO_TAG = -1;

    private final String name;
    private final TypeDeclaration owner;
    private final int tag;
    private final List<Type> arguments;
    private final List<String> modulePath;
    private final @Nullable Span span;
    private final @Nullable JavaCase java;
    private @Nullable Type result;
    private boolean isPrivate;
    private @Nullable Constructor printedAs;
    private @Nullable ModulePath home;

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

    /** The type that it builds if it is declared as in a GADT; otherwise null. Its variables are then its own. */
    public @Nullable Type result() {
        return result;
    }

    public void setResult(@Nullable Type newResult) {
        result = newResult;
    }

    /** The exception whose name and modules are printed for this one. A functor's are printed alike for all its applications. */
    public Constructor printedAs() {
        return printedAs != null ? printedAs : this;
    }

    public void printIn(List<String> path) {
        printedAs = new Constructor(name, owner, tag, List.of(), path, span);
    }

    /** Whether it can be matched but not applied. */
    public boolean isPrivate() {
        return isPrivate || (owner.isPrivate() && !isException());
    }

    public void setPrivate(boolean newPrivate) {
        isPrivate = newPrivate;
    }

    /** For an extension constructor that a signature declares, the module that must supply it; otherwise null. */
    public @Nullable ModulePath home() {
        return home;
    }

    public void setHome(ModulePath module) {
        home = module;
    }

    /** Whether it is the tag of a polymorphic variant, in a program that is not yet flattened. */
    public boolean isPolymorphic() {
        return owner == Predefined.TAGS;
    }

    /** A constructor like this one for another type or module, with its types mapped. */
    public Constructor copy(
            String newName, TypeDeclaration newOwner, ModulePath module, @Nullable Span place, TypeMapping mapping) {
        TypeDeclaration record = inlineRecord();
        TypeDeclaration newRecord = record == null ? null : record.copyInto(module, mapping);
        Constructor copy = new Constructor(
                newName,
                newOwner,
                tag,
                newRecord == null ? mapping.apply(arguments) : List.of(newRecord.generic()),
                module.names(),
                place,
                java);
        if (record != null && newRecord != null) {
            newRecord.define(new Definition.Fields(Field.copies(record.fields(), newRecord, mapping), copy));
        }
        copy.result = result == null ? null : mapping.apply(result);
        copy.isPrivate = isPrivate;
        copy.printedAs = printedAs;
        return copy;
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

    /** Whether it leaves a name that is in scope already to its earlier meaning. */
    public boolean yieldsName() {
        return java != null && owner.javaClass() != null && owner.javaParts().yieldsNames();
    }

    /** Whether it belongs to an extensible type. All those are represented as exceptions are. */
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
