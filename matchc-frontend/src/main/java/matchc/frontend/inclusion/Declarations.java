package matchc.frontend.inclusion;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.types.Constructor;
import matchc.frontend.types.Definition;
import matchc.frontend.types.Field;
import matchc.frontend.types.Named;
import matchc.frontend.types.Row;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypeDeclaration;
import matchc.frontend.types.TypeMapping;
import matchc.frontend.types.TypePrinter;
import matchc.frontend.unify.Rows;
import org.jspecify.annotations.Nullable;

/** Compares the declaration of a type or of a constructor with what is specified for it. */
public final class Declarations {
    private final Schemes schemes;
    private final TypeMapping specified;
    private final TypePrinter printer;

    /** A comparison in which {@code specified} says what the types of the specification stand for. */
    public Declarations(Schemes schemes, TypeMapping specified, TypePrinter printer) {
        this.schemes = schemes;
        this.specified = specified;
        this.printer = printer;
    }

    /** How a type differs from its specification, as the rest of a sentence; or null if it does not. */
    public @Nullable String difference(TypeDeclaration actual, TypeDeclaration wanted) {
        if (actual.written().size() != wanted.written().size()) {
            return "has " + Wording.counted(actual.written().size(), "parameter") + ", but should have "
                    + wanted.written().size();
        }
        if ((actual.isConstrained() || wanted.isConstrained())
                && !schemes.areEquivalent(actual.written(), specified.apply(wanted.written()))) {
            return "has other constraints on its parameters";
        }
        if (wanted.definition() instanceof Definition.Abbreviation abbreviation
                && !isEqual(actual, actual.generic(), wanted, abbreviation.meaning())) {
            return notEqual(actual, abbreviation.meaning());
        }
        if (wanted.definition() instanceof Definition.PrivateAbbreviation abbreviation
                && !revealsTo(actual, wanted, abbreviation.meaning())) {
            return notEqual(actual, abbreviation.meaning());
        }
        if (wanted.offersMembers()) {
            if (!actual.offersMembers() || !(actual.generic().expanded() instanceof Type.Constructed use)) {
                return "should have " + kind(wanted) + ", but declares none";
            }
            if ((actual.isPrivate() || use.declaration().isPrivate()) && !wanted.isPrivate()) {
                return "is private, but should be public";
            }
            String members = wanted.definition() instanceof Definition.Abbreviation
                    ? null
                    : membersDifference(use.declaration(), wanted);
            if (members != null) {
                return members;
            }
        }
        if (wanted.isMarkedImmediate() && !Representations.isImmediate(actual.generic())) {
            return "is not immediate";
        }
        return wanted.definition() instanceof Definition.Abbreviation ? null : marksDifference(actual, wanted);
    }

    private boolean isEqual(TypeDeclaration actual, Type meaning, TypeDeclaration wanted, Type wantedMeaning) {
        return schemes.areEquivalent(
                joined(actual.written(), List.of(meaning)),
                specified.apply(joined(wanted.written(), List.of(wantedMeaning))));
    }

    /** Whether a type is another, or is a private abbreviation that leads to it. */
    private boolean revealsTo(TypeDeclaration actual, TypeDeclaration wanted, Type wantedMeaning) {
        if (wanted.definition() instanceof Definition.PrivateAbbreviation hidden && hidden.isRow()) {
            return schemes.isAsGeneral(
                    specified.apply(new Type.Tuple(joined(wanted.written(), List.of(wantedMeaning)))),
                    new Type.Tuple(joined(actual.written(), List.of(actual.generic()))));
        }
        Type meaning = actual.generic();
        while (meaning != null && !isEqual(actual, meaning, wanted, wantedMeaning)) {
            meaning = meaning.expanded() instanceof Type.Constructed use ? use.revealed() : null;
        }
        return meaning != null;
    }

    private String notEqual(TypeDeclaration actual, Type wanted) {
        String found = actual.definition() instanceof Definition.Abbreviation abbreviation
                ? "is `" + printer.print(abbreviation.meaning()) + "`"
                : "is a new type";
        return found + ", but should be `" + printer.print(specified.apply(wanted)) + "`";
    }

    private static String kind(TypeDeclaration type) {
        return type.generic().unabbreviated() instanceof Type.Constructed use
                        && !use.declaration().fields().isEmpty()
                ? "fields"
                : "constructors";
    }

    private @Nullable String marksDifference(TypeDeclaration actual, TypeDeclaration wanted) {
        for (int i = 0; i < wanted.parameters().size(); i++) {
            boolean promised = !wanted.offersMembers()
                    || wanted.isConstrained()
                    || wanted.isPrivate()
                    || wanted.definition() instanceof Definition.Extensible;
            if (promised && !actual.variances().get(i).fits(wanted.variances().get(i))) {
                return "is not " + wanted.variances().get(i).name().toLowerCase(Locale.ROOT) + " in its "
                        + Wording.ordinal(i + 1) + " parameter";
            }
            if (wanted.isInjective(i)
                    && !determines(actual.generic(), actual.parameters().get(i))) {
                return "is not injective in its " + Wording.ordinal(i + 1) + " parameter";
            }
        }
        return null;
    }

    /** Whether knowing a type is enough to know what a variable in it is. */
    public static boolean determines(Type type, Type.Variable variable) {
        return determines(type, variable, new ArrayList<>());
    }

    private static boolean determines(Type type, Type.Variable variable, List<List<Type>> entered) {
        Type meaning = type.unabbreviated();
        Row row = meaning.asVariant().row();
        if (variable.equals(meaning)) {
            return true;
        }
        if (Rows.recurs(entered, type, type)) {
            return false;
        }
        if (row != null) { // A tag that the type need not have says nothing of its argument.
            return row.tags().values().stream()
                    .anyMatch(tag -> tag.required()
                            && tag.arguments().stream().anyMatch(argument -> determines(argument, variable, entered)));
        }
        Type revealed = meaning instanceof Type.Constructed use ? use.revealed() : null;
        if (revealed != null) {
            return determines(revealed, variable, entered);
        }
        for (int i = 0; i < meaning.parts().size(); i++) {
            if ((!(meaning instanceof Type.Constructed use) || use.declaration().isInjective(i))
                    && determines(meaning.parts().get(i), variable, entered)) {
                return true;
            }
        }
        return false;
    }

    /** How the constructors or fields of one type differ from those of another, or null. */
    public @Nullable String membersDifference(TypeDeclaration actual, TypeDeclaration wanted) {
        if (actual.definition().getClass() != wanted.definition().getClass()) {
            return "is another kind of type";
        }
        if (actual.isMarkedUnboxed() != wanted.isMarkedUnboxed()) {
            return wanted.isMarkedUnboxed() ? "should be `[@@unboxed]`" : "should not be `[@@unboxed]`";
        }
        String names = namesDifference("constructor", actual.constructors(), wanted.constructors());
        for (int i = 0; names == null && i < wanted.constructors().size(); i++) {
            Constructor constructor = wanted.constructors().get(i);
            String problem = difference(actual.constructors().get(i), constructor);
            if (problem != null) {
                return "has a constructor `" + constructor.name() + "` that " + problem;
            }
        }
        return names != null ? names : fieldsDifference(actual, wanted);
    }

    private static @Nullable String namesDifference(
            String noun, List<? extends Named> actual, List<? extends Named> wanted) {
        for (int i = 0; i < Math.max(actual.size(), wanted.size()); i++) {
            if (i == actual.size()) {
                return "lacks the " + noun + " `" + wanted.get(i).name() + "`";
            } else if (i == wanted.size()) {
                return "has the extra " + noun + " `" + actual.get(i).name() + "`";
            } else if (!actual.get(i).name().equals(wanted.get(i).name())) {
                return "has the " + noun + " `" + actual.get(i).name() + "` where it should have `"
                        + wanted.get(i).name() + "`";
            }
        }
        return null;
    }

    private @Nullable String fieldsDifference(TypeDeclaration actual, TypeDeclaration wanted) {
        String names = namesDifference("field", actual.fields(), wanted.fields());
        for (int i = 0; names == null && i < wanted.fields().size(); i++) {
            Field field = actual.fields().get(i);
            Field model = wanted.fields().get(i);
            if (field.mutable() != model.mutable()) {
                return "should have the field `" + field.name() + (model.mutable() ? "` mutable" : "` immutable");
            }
            if (!isEqual(actual, field.type(), wanted, model.type())) {
                return "gives the field `" + field.name() + "` the type `" + printer.print(field.type())
                        + "`, but should give it `" + printer.print(specified.apply(model.type())) + "`";
            }
        }
        return names;
    }

    /** How a constructor differs from its specification in what it takes or builds, as the rest of a sentence; or null. */
    @Nullable
    String difference(Constructor actual, Constructor wanted) {
        TypeDeclaration record = actual.inlineRecord();
        TypeDeclaration model = wanted.inlineRecord();
        String fields = record != null && model != null ? fieldsDifference(record, model) : null;
        boolean same = (record == null) == (model == null)
                && (actual.isException() || (actual.result() == null) == (wanted.result() == null))
                && schemes.areEquivalent(scheme(actual), specified.apply(scheme(wanted)));
        return fields != null || same
                ? fields
                : "is `" + text(actual, new TypeMapping() {}) + "`, but should be `" + text(wanted, specified) + "`";
    }

    /** A constructor as it would be declared. */
    private String text(Constructor constructor, TypeMapping mapping) {
        String arguments = constructor.inlineRecord() != null
                ? "{ ... }"
                : printer.printArguments(mapping.apply(constructor.arguments()));
        Type result = constructor.result();
        if (result == null) {
            return constructor.name() + (arguments.isEmpty() ? "" : " of " + arguments);
        }
        return constructor.name() + " : " + (arguments.isEmpty() ? "" : arguments + " -> ")
                + printer.print(mapping.apply(result));
    }

    private static List<Type> scheme(Constructor constructor) {
        Type result = constructor.result();
        TypeDeclaration owner = constructor.owner();
        return joined(
                result != null
                        ? List.of(result)
                        : constructor.isException() ? List.of(owner.generic()) : owner.written(),
                constructor.storedTypes());
    }

    private static List<Type> joined(List<Type> first, List<Type> second) {
        List<Type> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
