package matchc.frontend.unify;

import java.util.ArrayList;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic.Label;
import matchc.frontend.diagnostic.Wording;
import matchc.frontend.source.Span;
import matchc.frontend.types.Predefined;
import matchc.frontend.types.Type;
import matchc.frontend.types.TypePrinter;
import org.jspecify.annotations.Nullable;

/** Explains why two types did not unify. It prints them at once, since inference goes on changing them. */
public final class Mismatches {
    /** Longer code is not quoted in a message. */
    private static final int MAX_QUOTED = 40;

    private final TypePrinter printer;
    private final Span span;
    private final Type found;
    private final Expected expected;
    private final Clash clash;
    private final List<Label> labels = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    public Mismatches(TypePrinter printer, Span span, Type found, Expected expected, Clash clash) {
        this.printer = printer;
        this.span = span;
        this.found = found;
        this.expected = expected;
        this.clash = clash;
    }

    public Mismatch explain(Mismatch.Subject subject) {
        printer.reserve(clash.found());
        printer.reserve(clash.expected());
        String foundText = printer.print(found);
        String expectedText = printer.print(expected.type());
        explainReason();
        explainClash(expectedText, foundText);
        String hint = subject == Mismatch.Subject.EXPRESSION
                ? new MismatchHints(span, found, expected, clash).hint()
                : JavaHints.of(clash.found(), clash.expected());
        return new Mismatch(
                span, subject, expectedText, foundText, labels, notes, hint == null ? List.of() : List.of(hint));
    }

    private void explainReason() {
        Span source = expected.source();
        String argument = expected.position() == 0 ? "argument" : Wording.ordinal(expected.position()) + " argument";
        String because =
                switch (expected.reason()) {
                    case NONE -> "";
                    case ANNOTATION -> "expected because of this annotation";
                    case COERCION -> "a subtype of this is expected";
                    case ARGUMENT -> "expected by the " + argument + " of " + quote(source, "this function");
                    case CONSTRUCTOR_ARGUMENT -> "expected by the " + argument + " of " + quote(source, "this");
                    case FIELD -> "expected by the field " + quote(source, "here");
                    case FIELD_OWNER -> "expected because it has the field " + quote(source, "here");
                    case KEPT_FIELDS -> "the fields that are not given keep their types in the copy";
                    case CONDITION -> "a condition must be a `bool`";
                    case GUARD -> "a guard must be a `bool`";
                    case MISSING_ELSE -> "an `if` that ends without `else` gives `()`, so its branches must too";
                    case LOOP_BOUND -> "the bounds of a `for` loop must be of type `int`";
                    case FIRST_BRANCH -> "expected because this branch has that type";
                    case FIRST_ELEMENT -> "expected because of the type of this element";
                    case SCRUTINEE -> "expected because of the type of this value";
                    case HANDLER -> "a handler matches exceptions";
                    case PATTERN -> "expected because of this pattern";
                    case OTHER_ALTERNATIVE -> "expected because it has that type in this alternative";
                };
        if (source != null && !source.contains(span)) {
            labels.add(new Label(source, because));
        } else if (!because.isEmpty()) {
            notes.add(because);
        }
    }

    private static String quote(@Nullable Span code, String otherwise) {
        boolean quotable = code != null
                && code.end() - code.start() <= MAX_QUOTED
                && !code.text().contains("\n");
        return code != null && quotable ? "`" + code.text() + "`" : otherwise;
    }

    private void explainClash(String expectedText, String foundText) {
        String foundPart = printer.print(clash.found());
        String expectedPart = printer.print(clash.expected());
        switch (clash.kind()) {
            case INFINITE ->
                notes.add("`" + foundPart + "` occurs inside `" + expectedPart + "`, so the type would be infinite");
            case ESCAPE -> notes.add("the type `" + foundPart + "` would be used outside its scope");
            case AMBIGUOUS ->
                notes.add(
                        "`" + foundPart + "` and `" + expectedPart
                                + "` are equal only inside this clause; say with an annotation which of them is meant outside it");
            case EXTRA_TAG -> notes.add("`" + expectedPart + "` does not allow the tag `" + clash.tag() + "`");
            case TAG_ARITY ->
                notes.add("the tag `" + clash.tag() + "` has an argument in one type and none in the other");
            case DIFFERENT -> {
                if (foundPart.equals(expectedPart)) {
                    notes.add("two different types are called `" + foundPart + "`");
                    labelDeclaration(clash.expected(), "the expected one is declared here");
                    labelDeclaration(clash.found(), "the one found is declared here");
                } else if ((!foundPart.equals(foundText) || !expectedPart.equals(expectedText))
                        && !clash.expected().is(Predefined.FORMAT6)) {
                    notes.add("`" + foundPart + "` is not `" + expectedPart + "`");
                }
                for (Type part : List.of(clash.expected(), clash.found())) {
                    if (part instanceof Type.Variable variable && variable.row() == null) {
                        notes.add("`" + printer.print(part) + "` stands for any type, so the code may not assume one");
                    }
                }
            }
        }
    }

    private void labelDeclaration(Type type, String text) {
        if (type instanceof Type.Constructed use && use.declaration().span() != null) {
            labels.add(new Label(use.declaration().span(), text));
        }
    }
}
