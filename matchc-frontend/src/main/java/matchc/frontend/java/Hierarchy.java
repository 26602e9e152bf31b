package matchc.frontend.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.Span;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;

/**
 * The constructors of a record, an enum or a sealed type. A sealed type has those of all that it permits, so a nested
 * hierarchy is flattened to its leaves. A program may list further cases, for these and for any other class.
 */
final class Hierarchy {
    private final ClassFinder finder;
    private final Accessibility accessibility;
    private final MlTypes types;
    private final Span span;
    private final Map<JavaClass, Set<String>> supertypes = new HashMap<>();

    /** A constructor before it has its final name. */
    private record Leaf(String name, String qualifier, List<Type> arguments, JavaCase java) {}

    Hierarchy(ClassFinder finder, Accessibility accessibility, MlTypes types, Span span) {
        this.finder = finder;
        this.accessibility = accessibility;
        this.types = types;
        this.span = span;
    }

    /** Gives a record, an enum or a sealed type its constructors. */
    void define(JavaClass root, TypeDeclaration owner) {
        List<JavaClass> classes = new ArrayList<>();
        if (finder.isInJdk(root)
                && root.kind() != JavaClass.Kind.ENUM
                && !root.permitted().isEmpty()) {
            collectExported(root, true, classes);
            owner.javaParts().yieldNames();
            if (classes.equals(List.of(root))) {
                owner.setWhyOpaque("the classes that it permits are internal to the JDK");
                return;
            }
        } else {
            collectLeaves(root, new HashSet<>(), classes);
            requireDisjoint(root, classes);
        }
        add(root, owner, classes);
    }

    /** Adds the constructors of those classes that have none in this type yet. */
    void add(JavaClass root, TypeDeclaration owner, List<JavaClass> classes) {
        List<Constructor> constructors = new ArrayList<>(owner.constructors());
        Set<String> seen = new HashSet<>();
        Set<String> taken = new HashSet<>();
        for (Constructor earlier : constructors) {
            seen.add(classOf(earlier));
            taken.add(earlier.name());
        }
        List<Leaf> leaves = new ArrayList<>();
        for (JavaClass leaf : classes) {
            if (seen.add(leaf.name())) {
                addLeaves(leaf, variables(leaf, root, owner), owner, leaves);
            }
        }
        Map<String, Long> uses = Stream.concat(taken.stream(), leaves.stream().map(Leaf::name))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (Leaf leaf : leaves) {
            String name = uses.getOrDefault(leaf.name(), 0L) > 1 ? leaf.qualifier() + "_" + leaf.name() : leaf.name();
            while (!taken.add(name)) {
                name += "'";
            }
            constructors.add(
                    new Constructor(name, owner, constructors.size(), leaf.arguments(), List.of(), span, leaf.java()));
        }
        owner.define(new Definition.Variant(constructors));
        noteOverlaps(owner);
    }

    private static String classOf(Constructor constructor) {
        return Objects.requireNonNull(constructor.java()).className();
    }

    /** Finds the cases that may share a value with another. Of a class and its subclass, only the former counts. */
    private void noteOverlaps(TypeDeclaration owner) {
        for (Constructor wide : owner.constructors()) {
            JavaClass open = wide.java() instanceof JavaCase.View ? finder.find(classOf(wide)) : null;
            if (open == null || open.isFinal()) {
                continue;
            }
            List<Constructor> subcases = new ArrayList<>();
            boolean crosses = false;
            for (Constructor narrow : owner.constructors()) {
                JavaClass other = narrow == wide ? null : finder.find(classOf(narrow));
                if (other != null && extend(other, open)) {
                    subcases.add(narrow);
                }
                crosses |= other != null && open.kind() == JavaClass.Kind.INTERFACE && isExtensible(other);
            }
            if (crosses || !subcases.isEmpty()) {
                owner.javaParts().setOverlapping(wide, subcases);
            }
        }
    }

    private boolean extend(JavaClass type, JavaClass ancestor) {
        return supertypes
                        .computeIfAbsent(type, unused -> finder.ancestors(type).stream()
                                .map(JavaType.ClassType::name)
                                .collect(Collectors.toSet()))
                        .contains(ancestor.name())
                || ancestor.name().equals(JavaType.ClassType.OBJECT.name());
    }

    private static boolean isExtensible(JavaClass type) {
        return !type.isFinal() && type.kind() != JavaClass.Kind.ENUM;
    }

    /**
     * The JDK seals its types over classes that it hides. A type is a case itself if it has values that no other
     * covers.
     */
    private void collectExported(JavaClass type, boolean isRoot, List<JavaClass> leaves) {
        List<String> permitted = type.kind() == JavaClass.Kind.ENUM ? List.of() : type.permitted();
        List<JavaClass> visible = permitted.stream()
                .map(finder::find)
                .filter(Objects::nonNull)
                .filter(accessibility::allows)
                .toList();
        boolean hides = visible.size() < permitted.size();
        for (JavaClass subclass : hides && !isRoot ? List.<JavaClass>of() : visible) {
            collectExported(subclass, false, leaves);
        }
        if (hides || permitted.isEmpty() || !type.isAbstract()) {
            leaves.add(type);
        }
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
            if (!isExtensible(open)) {
                continue;
            }
            for (JavaClass other : leaves) {

                if (!other.equals(open)
                        && !open.equals(root)
                        && ((open.kind() == JavaClass.Kind.INTERFACE && isExtensible(other)) || extend(other, open))) {
                    throw new Rejection(new JavaError.Overlap(span, open.canonicalName(), other.canonicalName()));
                }
            }
        }
    }

    /** The parameters of a leaf that it passes on to the root, as parameters of the ML type. */
    private Map<String, Type> variables(JavaClass leaf, JavaClass root, TypeDeclaration owner) {
        Map<String, Type> variables = new HashMap<>();

        JavaType.ClassType asRoot = owner.parameters().isEmpty() ? null : finder.seenAs(leaf.generic(), root.name());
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
                types.opaqueArrays().addRecord(type, owner, variables, span);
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
                Type self = types.of(type.generic(), variables, span);
                Boxing box = types.boxing(JavaType.ClassType.of(type.name()), span);
                leaves.add(new Leaf(name, qualifier, List.of(self), new JavaCase.View(type.name(), box)));
            }
        }
    }

    /** A Java name as the name of a constructor. */
    private static String capitalized(String javaName) {
        String name = javaName.replaceAll("[^A-Za-z0-9_]", "_");
        return name.charAt(0) == '_' ? "C" + name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
