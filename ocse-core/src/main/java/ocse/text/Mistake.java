package ocse.text;

import ocse.Verifier;

/** Unwinds the parser at the first thing that it cannot read. It never leaves this package. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String rule;
    final String description;
    final int start;
    final int end;

    Mistake(String rule, String description, int start, int end) {
        super(description, null, false, false);
        this.rule = rule;
        this.description = description;
        this.start = start;
        this.end = end;
    }

    static Mistake syntax(String description, Token token) {
        return new Mistake("syntax", description, token.start(), token.end());
    }

    static Mistake breaking(Verifier.Rule rule, String description, Token token) {
        return new Mistake(rule.id(), description, token.start(), token.end());
    }
}
