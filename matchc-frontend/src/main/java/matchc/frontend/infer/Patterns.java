package matchc.frontend.infer;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.syntax.Binding;
import matchc.frontend.syntax.Name;
import matchc.frontend.syntax.Pattern;
import org.jspecify.annotations.Nullable;

/** Questions about patterns that have not been checked. */
final class Patterns implements Pattern.Visitor<List<Pattern>> {
    private Patterns() {}

    /** The name that a pattern binds if it is only a variable, with or without an annotation; otherwise null. */
    static @Nullable Name soleVariable(Pattern pattern) {
        if (pattern instanceof Pattern.Constraint constraint) {
            return soleVariable(constraint.pattern());
        }
        return pattern instanceof Pattern.Variable variable ? variable.name() : null;
    }

    static boolean isUnit(Pattern pattern) {
        return pattern instanceof Pattern.Construct construct
                && construct.constructor().text().equals("()");
    }

    static boolean hasConstructor(Pattern pattern) {
        if (pattern instanceof Pattern.Construct || pattern instanceof Pattern.ListOf) {
            return true;
        }
        for (Pattern part : pattern.accept(new Patterns())) {
            if (hasConstructor(part)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a pattern has a {@code (module M)} whose type no annotation gives. */
    static boolean unpacksUnknown(Pattern pattern) {
        return pattern instanceof Pattern.Unpack
                || (!(pattern instanceof Pattern.Constraint)
                        && pattern.accept(new Patterns()).stream().anyMatch(Patterns::unpacksUnknown));
    }

    /** Whether a pattern gives names to a module or to existential types. */
    static boolean bindsTypes(Pattern pattern) {
        return pattern instanceof Pattern.Unpack
                || (pattern instanceof Pattern.Construct construct
                        && !construct.existentials().isEmpty())
                || pattern.accept(new Patterns()).stream().anyMatch(Patterns::bindsTypes);
    }

    /** The names that some bindings define. A name comes once for each alternative of an or-pattern. */
    static List<Name> names(List<Binding> bindings) {
        List<Name> names = new ArrayList<>();
        for (Binding binding : bindings) {
            collectNames(binding.pattern(), names);
        }
        return names;
    }

    private static void collectNames(Pattern pattern, List<Name> names) {
        if (pattern instanceof Pattern.Variable variable) {
            names.add(variable.name());
        } else if (pattern instanceof Pattern.Alias alias) {
            names.add(alias.name());
        }
        for (Pattern part : pattern.accept(new Patterns())) {
            collectNames(part, names);
        }
    }

    @Override
    public List<Pattern> visitAny(Pattern.Any pattern) {
        return List.of();
    }

    @Override
    public List<Pattern> visitVariable(Pattern.Variable pattern) {
        return List.of();
    }

    @Override
    public List<Pattern> visitAlias(Pattern.Alias pattern) {
        return List.of(pattern.pattern());
    }

    @Override
    public List<Pattern> visitConstant(Pattern.Constant pattern) {
        return List.of();
    }

    @Override
    public List<Pattern> visitCharRange(Pattern.CharRange pattern) {
        return List.of();
    }

    @Override
    public List<Pattern> visitTuple(Pattern.Tuple pattern) {
        return pattern.elements();
    }

    @Override
    public List<Pattern> visitConstruct(Pattern.Construct pattern) {
        return pattern.argument() == null ? List.of() : List.of(pattern.argument());
    }

    @Override
    public List<Pattern> visitListOf(Pattern.ListOf pattern) {
        List<Pattern> parts = new ArrayList<>(pattern.elements());
        if (pattern.tail() != null) {
            parts.add(pattern.tail());
        }
        return parts;
    }

    @Override
    public List<Pattern> visitArrayOf(Pattern.ArrayOf pattern) {
        return pattern.elements();
    }

    @Override
    public List<Pattern> visitRecordOf(Pattern.RecordOf pattern) {
        List<Pattern> parts = new ArrayList<>();
        for (Pattern.Field field : pattern.fields()) {
            parts.add(field.pattern());
        }
        return parts;
    }

    @Override
    public List<Pattern> visitOr(Pattern.Or pattern) {
        return pattern.alternatives();
    }

    @Override
    public List<Pattern> visitConstraint(Pattern.Constraint pattern) {
        return List.of(pattern.pattern());
    }

    @Override
    public List<Pattern> visitLazy(Pattern.Lazy pattern) {
        return List.of(pattern.pattern());
    }

    @Override
    public List<Pattern> visitRaised(Pattern.Raised pattern) {
        return List.of(pattern.pattern());
    }

    @Override
    public List<Pattern> visitOpen(Pattern.Open pattern) {
        return List.of(pattern.pattern());
    }

    @Override
    public List<Pattern> visitTag(Pattern.Tag pattern) {
        return pattern.argument() == null ? List.of() : List.of(pattern.argument());
    }

    @Override
    public List<Pattern> visitTagsOf(Pattern.TagsOf pattern) {
        return List.of();
    }

    @Override
    public List<Pattern> visitUnpack(Pattern.Unpack pattern) {
        return List.of();
    }
}
