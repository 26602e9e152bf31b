package matchc.frontend.java;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.diagnostic.Suggestions;
import matchc.frontend.java.Candidates.Candidate;
import matchc.frontend.source.Span;
import matchc.frontend.types.Boxing;
import matchc.frontend.types.Crossing;
import matchc.frontend.types.Field;
import matchc.frontend.types.JavaCase;
import matchc.frontend.types.JavaMethod;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** Finds the getter or the field that a label such as {@code name} or {@code is_static} reads from an object. */
record Properties(ClassFinder finder, Accessibility accessibility, MlTypes types, JavaClass owner, Span span) {
    private static final List<String> PREFIXES = List.of("get", "is", "");

    /** A getter comes before a method of the label's own name, and that before a field. */
    Field find(TypeDeclaration type, String label) {
        Set<String> names = new Inheritance(finder).methodNames(owner);
        names.addAll(new Inheritance(finder).fieldNames(owner));
        for (String prefix : owner.kind() == JavaClass.Kind.RECORD ? List.of("", "get", "is") : PREFIXES) {
            for (String name : names) {
                Candidate getter = JavaCase.isLabelOf(prefix + label, name) ? getter(name) : null;
                if (getter != null) {
                    return property(type, label, getter);
                }
            }
        }
        List<String> labels = names.stream().map(Properties::label).toList();
        throw new Rejection(
                new JavaError.MissingProperty(span, owner.canonicalName(), label, Suggestions.closest(label, labels)));
    }

    private @Nullable Candidate getter(String name) {
        return new Candidates(finder, owner)
                .named(name).stream()
                        .filter(candidate -> candidate.call().access().hasReceiver()
                                && candidate.seen().parameters().size() == 1
                                && candidate.seen().result() != JavaType.Primitive.VOID
                                && accessibility.allows(
                                        candidate.declarer(),
                                        candidate.declared().access()))
                        .findFirst()
                        .orElse(null);
    }

    private Field property(TypeDeclaration type, String label, Candidate getter) {
        accessibility.noteUse(getter);
        JavaType result = getter.seen().result();
        Map<String, Boxing> positions = MlTypes.positions(owner);
        JavaMethod method = JavaMethod.unary(
                getter.call(),
                new JavaMethod.Place(
                        owner.generic().descriptor(),
                        types.boxing(owner.generic(), span).substitute(positions)),
                new JavaMethod.Place(
                        getter.declared().result().descriptor(),
                        types.boxing(result, span).substitute(positions),
                        result instanceof JavaType.ArrayType array && array.element() instanceof JavaType.Variable
                                ? new Crossing.Array(array.descriptor(), false)
                                : Crossing.Plain.SAME));
        return type.javaParts()
                .property(label, type, types.of(result, MlTypes.variables(owner, type.generic()), span), method, span);
    }

    /** {@code getTypeArguments} as {@code type_arguments}. */
    private static String label(String member) {
        return member.replaceFirst("^get(?=[A-Z])", "")
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_")
                .toLowerCase(Locale.ROOT);
    }
}
