package matchc.frontend.java;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import matchc.frontend.diagnostic.Rejection;

/** Reads each class under some roots twice, from its source and from javac's class file, and lists what differs. */
final class Agreement {
    /** Javac writes these into every record. No source needs to declare them, since each class inherits them. */
    private static final List<String> OBJECT_METHODS = List.of("equals", "hashCode", "toString");

    final List<String> differences = new ArrayList<>();
    int classes;

    private Agreement() {}

    /** Compares the sources under {@code roots}, which may use {@code libraries}, with their classes in {@code output}. */
    static Agreement of(List<Path> roots, List<Path> libraries, List<Path> output) throws IOException {
        List<Path> all = Stream.concat(output.stream(), libraries.stream()).toList();
        Agreement agreement = new Agreement();
        try (ClassFinder sources = new ClassFinder(new JavaPaths(roots, libraries, null, ""));
                ClassFinder compiled = new ClassFinder(new JavaPaths(List.of(), all, null, ""))) {
            for (Path root : roots) {
                try (Stream<Path> files = Files.walk(root)) {
                    files.map(file -> root.relativize(file).toString().replace('\\', '/'))
                            .filter(name -> name.endsWith(".java") && !name.contains("-"))
                            .sorted()
                            .forEach(name ->
                                    agreement.compareFile(name.replaceFirst("\\.java$", ""), sources, compiled));
                }
            }
        }
        return agreement;
    }

    private void compareFile(String name, ClassFinder sources, ClassFinder compiled) {
        try {
            if (sources.find(name) instanceof SourceClass first) {
                first.unit().topLevels().forEach(topLevel -> compareClass(topLevel, compiled));
            } else {
                differences.add(name + " is not found in its source");
            }
        } catch (Rejection rejection) {
            differences.add(
                    name + ": " + Objects.requireNonNull(rejection.error()).message());
        }
    }

    private void compareClass(SourceClass source, ClassFinder compiled) {
        JavaClass binary = compiled.find(source.name());
        if (binary == null) {
            differences.add(source.name() + " has no class file");
            return;
        }
        Map<String, Object> read = facts(source);
        Map<String, Object> expected = facts(binary);
        TreeSet<String> subjects = new TreeSet<>(read.keySet());
        subjects.addAll(expected.keySet());
        for (String subject : subjects) {
            if (!String.valueOf(read.get(subject)).equals(String.valueOf(expected.get(subject)))) {
                differences.add(source.name() + ", " + subject + ": " + read.get(subject) + " from source, but "
                        + expected.get(subject) + " from javac");
            }
        }
        classes++;
        source.declaredMembers().forEach(member -> compareClass(member, compiled));
    }

    private static Map<String, Object> facts(JavaClass type) {
        Map<String, Object> facts = new TreeMap<>();
        facts.put("header", List.of(type.kind(), type.access(), type.isProtected(), type.isStatic()));
        facts.put("type parameters", type.typeParameters());
        facts.put("supertypes", type.supertypes());
        if (type.kind() == JavaClass.Kind.ENUM) {
            // Whether an enum is abstract, final or sealed depends on the bodies of its constants.
            facts.put("constants", type.enumConstants());
        } else {
            facts.put("subclasses", List.of(type.isAbstract(), type.isFinal(), new TreeSet<>(type.permitted())));
        }
        type.components().forEach(component -> facts.put("component " + component.name(), component.type()));
        for (String name : new TreeSet<>(type.methodNames())) {
            if (type.kind() != JavaClass.Kind.RECORD || !OBJECT_METHODS.contains(name)) {
                type.methods(name).forEach(method -> facts.put(name + erasure(method), method));
            }
        }
        return facts;
    }

    private static List<String> erasure(JavaClass.Method method) {
        return method.parameters().stream().map(JavaType::descriptor).toList();
    }
}
