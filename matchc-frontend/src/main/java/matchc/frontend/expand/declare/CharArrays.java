package matchc.frontend.expand.declare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import matchc.frontend.typed.Item;
import matchc.frontend.typed.Subexpressions;
import matchc.frontend.typed.TypedExpr;
import matchc.frontend.typed.TypedModule;
import matchc.frontend.typed.TypedProgram;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * Tells a {@code char array} from {@code bytes}, which the runtime cannot, since both are a {@code char[]}. OCaml orders
 * and hashes them differently. Leaves undone: where a value may hold both, both are treated as {@code bytes}.
 */
public final class CharArrays {
    /** The methods of the runtime that hash, each with its twin for char arrays. */
    private static final Map<String, String> HASHING = Map.of(
            "lib/Hashing.hash", "lib/CharArrays.hash",
            "lib/Hashing.hashWithin", "lib/CharArrays.hashWithin",
            "lib/Table.create", "lib/CharArrays.create");

    /** What the values of a type may hold. */
    private enum Content {
        BYTES,
        CHAR_ARRAY,
        /** Like a type variable, it may hold whatever the program has. */
        EXCEPTION
    }

    private final TypedProgram program;

    /** What each declared type holds besides its arguments. */
    private final Map<TypeDeclaration, Set<Content>> ofDeclarations = new HashMap<>();

    private @Nullable Set<Content> ofProgram;

    public CharArrays(TypedProgram program) {
        this.program = program;
    }

    /** Whether a value of this type may hold a {@code char array}, and holds no {@code bytes}. */
    public boolean aloneIn(Type type) {
        if (!ofProgram().contains(Content.CHAR_ARRAY)) {
            return false;
        }
        Mentions mentions = Mentions.in(List.of(type));
        Set<Content> contents = contents(mentions);
        if (mentions.hasVariable() || contents.contains(Content.EXCEPTION)) {
            contents.addAll(ofProgram());
        }
        return hasOnlyArrays(contents);
    }

    /** The method to call for one that the library names. A value must hash alike everywhere, so its type has no say. */
    public String method(String target) {
        int descriptor = target.indexOf('(');
        String twin = HASHING.get(target.substring(0, descriptor));
        return twin != null && hasOnlyArrays(ofProgram()) ? twin + target.substring(descriptor) : target;
    }

    private static boolean hasOnlyArrays(Set<Content> contents) {
        return contents.contains(Content.CHAR_ARRAY) && !contents.contains(Content.BYTES);
    }

    /** What the library makes for the user's code shows in the type of the function that the code names. */
    private Set<Content> ofProgram() {
        if (ofProgram == null) {
            List<TypedExpr> pending = new ArrayList<>();
            for (TypedModule module : program.modules()) {
                for (Item item : module.library() ? List.<Item>of() : module.items()) {
                    pending.addAll(item.statement().expressions());
                }
            }
            List<Type> types = new ArrayList<>();
            while (!pending.isEmpty()) {
                TypedExpr expression = pending.remove(pending.size() - 1);
                types.add(expression.type());
                pending.addAll(Subexpressions.of(expression));
            }
            ofProgram = contents(Mentions.in(types));
        }
        return ofProgram;
    }

    private Set<Content> contents(Mentions mentions) {
        learn(mentions.declarations());
        Set<Content> contents = EnumSet.noneOf(Content.class);
        contents.addAll(mentions.contents());
        for (TypeDeclaration declaration : mentions.declarations()) {
            contents.addAll(known(declaration));
        }
        return contents;
    }

    private Set<Content> known(TypeDeclaration declaration) {
        return Objects.requireNonNull(ofDeclarations.get(declaration));
    }

    /** Reads each declaration that these lead to once, and passes what it holds on to those that name it. */
    private void learn(Set<TypeDeclaration> declarations) {
        Map<TypeDeclaration, List<TypeDeclaration>> users = new HashMap<>();
        Deque<TypeDeclaration> pending = new ArrayDeque<>(declarations);
        while (!pending.isEmpty()) {
            TypeDeclaration declaration = pending.remove();
            if (!ofDeclarations.containsKey(declaration)) {
                Mentions mentions = Mentions.in(typesIn(declaration));
                ofDeclarations.put(declaration, mentions.contents());
                for (TypeDeclaration named : mentions.declarations()) {
                    users.computeIfAbsent(named, unused -> new ArrayList<>()).add(declaration);
                    pending.add(named);
                }
            }
        }
        pending.addAll(users.keySet());
        while (!pending.isEmpty()) {
            TypeDeclaration grown = pending.remove();
            for (TypeDeclaration user : users.getOrDefault(grown, List.of())) {
                if (known(user).addAll(known(grown))) {
                    pending.add(user);
                }
            }
        }
    }

    private static List<Type> typesIn(TypeDeclaration declaration) {
        List<Type> types = new ArrayList<>();
        if (declaration.definition() instanceof Definition.Abbreviation abbreviation) {
            types.add(abbreviation.meaning());
        }
        for (Field field : declaration.fields()) {
            types.add(field.type());
        }
        for (Constructor constructor : declaration.constructors()) {
            types.addAll(constructor.arguments());
        }
        return types;
    }

    /** What is written in some types, without a look into the declarations that they name. */
    private record Mentions(Set<Content> contents, Set<TypeDeclaration> declarations, boolean hasVariable) {
        /** Visits each part once, since types share their parts and can be far larger than their source. */
        static Mentions in(List<Type> types) {
            Set<Content> contents = EnumSet.noneOf(Content.class);
            Set<TypeDeclaration> declarations = new HashSet<>();
            boolean hasVariable = false;
            Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            Deque<Type> pending = new ArrayDeque<>(types);
            while (!pending.isEmpty()) {
                Type type = pending.remove().resolved();
                if (seen.add(type)) {
                    pending.addAll(type.parts());
                    hasVariable |= type instanceof Type.Variable;
                    if (type instanceof Type.Constructed use) {
                        declarations.add(use.declaration());
                        note(use, contents);
                    }
                }
            }
            return new Mentions(contents, declarations, hasVariable);
        }

        private static void note(Type.Constructed use, Set<Content> contents) {
            if (use.declaration() == Predefined.BYTES) {
                contents.add(Content.BYTES);
            } else if (use.declaration() == Predefined.EXN) {
                contents.add(Content.EXCEPTION);
            } else if (use.declaration() == Predefined.ARRAY) {
                Type element = use.arguments().get(0).expanded();
                if (element instanceof Type.Variable || element.is(Predefined.CHAR)) {
                    contents.add(Content.CHAR_ARRAY);
                }
            }
        }
    }
}
