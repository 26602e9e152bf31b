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
        /** Whatever the program has: the type has a variable, or an exception. */
        UNKNOWN
    }

    private final TypedProgram program;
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
        Walk walk = new Walk(false);
        walk.add(type);
        Set<Content> contents = walk.finish();
        if (contents.contains(Content.UNKNOWN)) {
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
            Walk walk = new Walk(true);
            while (!pending.isEmpty()) {
                TypedExpr expression = pending.remove(pending.size() - 1);
                walk.add(expression.type());
                pending.addAll(Subexpressions.of(expression));
            }
            ofProgram = walk.finish();
        }
        return ofProgram;
    }

    /** What a declared type holds besides its arguments. */
    private Set<Content> ofDeclaration(TypeDeclaration declaration) {
        Set<Content> contents = ofDeclarations.get(declaration);
        if (contents == null) {
            Walk walk = new Walk(true);
            walk.enter(declaration);
            contents = walk.finish();
            ofDeclarations.put(declaration, contents);
        }
        return contents;
    }

    /** Visits each part of some types once, since types share their parts and can be far larger than their source. */
    private final class Walk {
        /** Whether it goes into declarations itself. Their variables are parameters, and say nothing. */
        private final boolean deep;

        private final Set<Content> found = EnumSet.noneOf(Content.class);
        private final Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Set<TypeDeclaration> entered = new HashSet<>();
        private final Deque<Type> pending = new ArrayDeque<>();

        Walk(boolean deep) {
            this.deep = deep;
        }

        void add(Type type) {
            if (seen.add(type.resolved())) {
                pending.add(type.resolved());
            }
        }

        Set<Content> finish() {
            while (!pending.isEmpty()) {
                Type type = pending.remove();
                if (type instanceof Type.Constructed use) {
                    visit(use);
                } else if (type instanceof Type.Variable && !deep) {
                    found.add(Content.UNKNOWN);
                }
                for (Type part : type.parts()) {
                    add(part);
                }
            }
            return found;
        }

        private void visit(Type.Constructed use) {
            TypeDeclaration declaration = use.declaration();
            if (declaration == Predefined.BYTES) {
                found.add(Content.BYTES);
            } else if (declaration == Predefined.EXN) {
                found.add(Content.UNKNOWN);
            } else if (declaration == Predefined.ARRAY) {
                Type element = use.arguments().get(0).expanded();
                if (element instanceof Type.Variable || element.is(Predefined.CHAR)) {
                    found.add(Content.CHAR_ARRAY);
                }
            } else if (!deep) {
                found.addAll(ofDeclaration(declaration));
            } else if (entered.add(declaration)) {
                enter(declaration);
            }
        }

        void enter(TypeDeclaration declaration) {
            if (declaration.definition() instanceof Definition.Abbreviation abbreviation) {
                add(abbreviation.meaning());
            }
            for (Field field : declaration.fields()) {
                add(field.type());
            }
            for (Constructor constructor : declaration.constructors()) {
                for (Type argument : constructor.arguments()) {
                    add(argument);
                }
            }
        }
    }
}
