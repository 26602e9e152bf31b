package matchc.frontend.parse;

import java.util.List;
import java.util.Objects;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Specification;
import matchc.frontend.syntax.SyntaxTree;

/**
 * Parses OCaml 4.13 by recursive descent, with one small parser for each part of the grammar.
 * What is left out of the language is recognised at its first token and refused as a {@link Feature}.
 *
 * <p>Lists, sequences and chains of {@code let}, {@code else if}, {@code ::} and {@code |} are read by loops and may be
 * of any length. All else counts towards {@link #MAX_NESTING}; to reach that limit the caller needs a large stack.
 */
public final class Parser {
    /** Leaves room for a generated chain of 20,000 operators or of 20,000 parenthesised {@code else} branches. */
    public static final int MAX_NESTING = 50_000;

    final Tokens tokens;
    final NameParser names;
    final AttributeParser attributes;
    final TypeParser types;
    final PatternParser patterns;
    final DeclarationParser declarations;
    final ExprParser expressions;
    final AtomParser atoms;
    final ControlParser control;
    final BindingParser bindings;
    final ItemParser items;
    final ModuleParser modules;
    final SignatureParser signatures;

    private Parser(SourceFile file) {
        tokens = new Tokens(file);
        names = new NameParser(tokens);
        attributes = new AttributeParser(tokens);
        types = new TypeParser(tokens, names, attributes);
        patterns = new PatternParser(tokens, names, attributes, types);
        declarations = new DeclarationParser(tokens, names, attributes, types);
        // The rest call one another, and find each other through this object.
        expressions = new ExprParser(tokens, this);
        atoms = new AtomParser(tokens, this);
        control = new ControlParser(tokens, this);
        bindings = new BindingParser(tokens, this);
        items = new ItemParser(tokens, this);
        modules = new ModuleParser(tokens, this);
        signatures = new SignatureParser(tokens, this);
    }

    /** The tree of a file, or its first {@link SyntaxError}. */
    public static Outcome<SyntaxTree> parse(SourceFile file) {
        try {
            Parser parser = new Parser(file);
            boolean isInterface = SyntaxTree.isInterface(file);
            List<Item> items = isInterface ? List.of() : parser.items.file();
            List<Specification> specifications = isInterface ? parser.signatures.file() : List.of();
            return Outcome.success(
                    new SyntaxTree(file, items, specifications, parser.attributes.warningSettings()),
                    parser.tokens.warnings());
        } catch (Rejection rejection) {
            return Outcome.failure(Objects.requireNonNull(rejection.error()));
        }
    }
}
