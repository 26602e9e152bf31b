package matchc.frontend.flatten;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchc.frontend.infer.TypeError;
import matchc.frontend.source.Span;
import matchc.frontend.typed.Terms;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * The one variant whose constructors are all the polymorphic tags of the program. They are numbered as they first appear, so
 * those of one type or one match lie together and make a dense switch. The last constructor holds any tag that only
 * another program knows.
 */
final class TagType {
    private static final String NAME = "Variant";

    private static final String OTHER = "other tag";

    private record Key(String name, boolean hasArgument) {}

    private final Map<Key, Constructor> constructors = new LinkedHashMap<>();

    /** The type that all the uses of a tag give its argument, or a variable if they differ. */
    private final Map<Constructor, Type> arguments = new HashMap<>();

    private final Map<Integer, String> byHash = new HashMap<>();
    private @Nullable TypedModule module;
    private @Nullable TypeDeclaration type;

    /** Names the module whose class will hold the variant, if it is the first to need it. */
    void enter(TypedModule next) {
        module = next;
    }

    TypeDeclaration type() {
        if (type == null) {
            TypedModule owner = Objects.requireNonNull(module);
            type = new TypeDeclaration(
                    NAME, List.of(owner.name()), List.of(), owner.source().span(0, 0));
            type.setHoldsTags();
        }
        return type;
    }

    /** Gives numbers to the tags of a declared type, so that Java can make those that the program never names. */
    void declare(Row row) {
        row.tags().forEach((name, tag) -> constructor(name, !tag.constant()));
    }

    /** The constructor for a use of a tag in a variant type, with no argument or with one of some type. */
    Constructor use(Constructor tag, List<Type> argument, Type variant, Span span) {
        String twin = byHash.putIfAbsent(Predefined.hashOfTag(tag.name()), tag.name());
        Row row = twin == null || twin.equals(tag.name()) ? null : variant.tags();
        if (row != null && row.tags().containsKey(twin)) {
            throw TypeError.Misplaced.What.SAME_HASH.at(span);
        }
        Constructor constructor = constructor(tag.name(), !argument.isEmpty());
        for (Type each : argument) {
            arguments.merge(constructor, each, TagType::common);
        }
        return constructor;
    }

    private static Type common(Type one, Type other) {
        Type left = one.expanded();
        if (!Type.sameShape(left, other.expanded()) || left.is(Predefined.ARRAY)) {
            return Terms.unknown();
        }
        return left.parts().isEmpty()
                ? left
                : left.withParts(Collections.nCopies(left.parts().size(), Terms.unknown()));
    }

    /** Whether one test of its class says that the argument of another program's tag is of this type, as it stands. */
    private boolean isToldByClass(Type argument) {
        return !argument.is(Predefined.ARRAY) && !argument.is(type());
    }

    private Constructor constructor(String name, boolean hasArgument) {
        return constructors.computeIfAbsent(
                new Key(name, hasArgument),
                key -> new Constructor(
                        name,
                        type(),
                        constructors.size(),
                        hasArgument ? List.of(Terms.unknown()) : List.of(),
                        type().modulePath(),
                        type().span()));
    }

    /** Defines the variant, once the whole program is copied. */
    void finish() {
        arguments.forEach((constructor, argument) -> ((Type.Variable)
                        constructor.arguments().get(0))
                .solve(isToldByClass(argument) ? argument : Terms.unknown()));
        if (type != null) {
            constructor(OTHER, true);
            type.define(new Definition.Variant(List.copyOf(constructors.values())));
        }
    }
}
