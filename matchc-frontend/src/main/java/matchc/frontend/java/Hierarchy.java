package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/**
 * The constructors of a record, an enum or a sealed type. A sealed type has those of all that it permits, so a nested
 * hierarchy is flattened to its leaves.
 */
final class Hierarchy {
    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final MlTypes types;
    private final Span span;

    /** A constructor before it has its final name. */
    private record Leaf(String name, String qualifier, List<Type> arguments, JavaCase java) {}

    Hierarchy(ClassFinder finder, Accessibility accessibility, MlTypes types, Span span) {
        this.finder = finder;
        this.accessibility = accessibility;
        this.types = types;
        this.span = span;
    }

    List<Constructor> constructors(JavaClass root, TypeDeclaration owner) {
        List<JavaClass> classes = new ArrayList<>();
        collectLeaves(root, new HashSet<>(), classes);
        requireDisjoint(root, classes);
        List<Leaf> leaves = new ArrayList<>();
        for (JavaClass leaf : classes) {
            addLeaves(leaf, variables(leaf, root, owner), owner, leaves);
        }
        Map<String, Long> uses = leaves.stream().collect(Collectors.groupingBy(Leaf::name, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<Constructor> constructors = new ArrayList<>();
        for (Leaf leaf : leaves) {
            String name = uses.getOrDefault(leaf.name(), 0L) > 1 ? leaf.qualifier() + "_" + leaf.name() : leaf.name();
            while (!taken.add(name)) {
                name += "'";
            }
            constructors.add(
                    new Constructor(name, owner, constructors.size(), leaf.arguments(), List.of(), span, leaf.java()));
        }
        return constructors;
    }

    private void collectLeaves(JavaClass type, Set<String> seen, List<JavaClass> leaves) {
        if (!seen.add(type.name())) {
            return;
        }
        // An enum whose constants have bodies is sealed in its class file.
        List<String> permitted = type.kind() == JavaClass.Kind.ENUM ? List.of() : type.permitted();
        if (permitted.isEmpty()) {
            accessibility.require(type, span);
            leaves.add(type);
        } else if (!type.isAbstract()) {
            throw new Rejection(
                    new JavaError.Overlap(span, type.canonicalName(), JavaClass.canonicalName(permitted.get(0))));
        }
        for (String name : permitted) {
            JavaClass subclass = finder.findAnywhere(name);
            if (subclass == null) {
                throw new Rejection(finder.missing(span, JavaClass.canonicalName(name)));
            }
            collectLeaves(subclass, seen, leaves);
        }
    }

    /** The optimizer takes a value to match one constructor at most. */
    private void requireDisjoint(JavaClass root, List<JavaClass> leaves) {
        for (JavaClass open : leaves) {
            if (open.isFinal() || open.kind() == JavaClass.Kind.ENUM) {
                continue;
            }
            for (JavaClass other : leaves) {
                boolean extensible = !other.isFinal() && other.kind() != JavaClass.Kind.ENUM;
                if (!other.equals(open)
                        && !open.equals(root)
                        && ((open.kind() == JavaClass.Kind.INTERFACE && extensible)
                                || supertype(other, open) != null)) {
                    throw new Rejection(new JavaError.Overlap(span, open.canonicalName(), other.canonicalName()));
                }
            }
        }
    }

    private JavaType.@Nullable ClassType supertype(JavaClass type, JavaClass ancestor) {
        return finder.ancestors(type).stream()
                .filter(supertype -> supertype.name().equals(ancestor.name()))
                .findFirst()
                .orElse(null);
    }

    /** The parameters of a leaf that it passes on to the root, as parameters of the ML type. */
    private Map<String, Type> variables(JavaClass leaf, JavaClass root, TypeDeclaration owner) {
        Map<String, Type> variables = new HashMap<>();
        if (leaf.equals(root)) {
            for (String parameter : root.typeParameters()) {
                variables.put(parameter, owner.parameters().get(variables.size()));
            }
            return variables;
        }
        JavaType.ClassType asRoot = owner.parameters().isEmpty() ? null : supertype(leaf, root);
        List<JavaType> arguments = asRoot == null ? List.of() : asRoot.arguments();
        for (int i = 0; i < Math.min(arguments.size(), owner.parameters().size()); i++) {
            if (arguments.get(i) instanceof JavaType.Variable variable) {
                variables.putIfAbsent(variable.name(), owner.parameters().get(i));
            }
        }
        return variables;
    }

    /** The same parameters, each named by its position in the ML type. */
    private static Map<String, Boxing> positions(Map<String, Type> variables, TypeDeclaration owner) {
        Map<String, Boxing> positions = new HashMap<>();
        variables.forEach((name, parameter) -> positions.put(
                name,
                new Boxing.Variable(
                        Integer.toString(List.<Type>copyOf(owner.parameters()).indexOf(parameter)))));
        return positions;
    }

    private void addLeaves(JavaClass type, Map<String, Type> variables, TypeDeclaration owner, List<Leaf> leaves) {
        String name = capitalized(type.simpleName());
        List<String> path = List.of(type.canonicalName().split("\\."));
        String qualifier = capitalized(path.get(Math.max(0, path.size() - 2)));
        switch (type.kind()) {
            case ENUM -> {
                for (String constant : type.enumConstants()) {
                    leaves.add(new Leaf(
                            capitalized(constant), name, List.of(), new JavaCase.EnumConstant(type.name(), constant)));
                }
            }
            case RECORD -> {
                List<Type> arguments = new ArrayList<>();
                List<JavaCase.Component> components = new ArrayList<>();
                for (JavaClass.Component component : type.components()) {
                    arguments.add(types.of(component.type(), variables, span));
                    components.add(new JavaCase.Component(
                            component.name(),
                            component.type().descriptor(),
                            type.hasPlainAccessor(component.name()),
                            types.boxing(component.type(), span).substitute(positions(variables, owner))));
                }
                leaves.add(new Leaf(
                        name,
                        qualifier,
                        arguments,
                        new JavaCase.RecordClass(type.name(), components, type.hasPlainConstructor())));
            }
            case CLASS, INTERFACE -> {
                List<JavaType> arguments = type.typeParameters().stream()
                        .<JavaType>map(parameter -> new JavaType.Variable(parameter, JavaType.ClassType.OBJECT.name()))
                        .toList();
                Type self = types.of(new JavaType.ClassType(type.name(), arguments), variables, span);
                leaves.add(new Leaf(name, qualifier, List.of(self), new JavaCase.View(type.name())));
            }
        }
    }

    /** A Java name as the name of a constructor. */
    private static String capitalized(String javaName) {
        String name = javaName.replaceAll("[^A-Za-z0-9_]", "_");
        return name.charAt(0) == '_' ? "C" + name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
