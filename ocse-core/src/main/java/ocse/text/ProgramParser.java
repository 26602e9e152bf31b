package ocse.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Program;
import org.jspecify.annotations.Nullable;

/** Reads a whole text, and remembers where each part of the program stands. The grammar does not nest, so neither does this. */
public final class ProgramParser {
    private final Tokens tokens;
    private final boolean keepsNumberedNames;
    private final Map<String, Token> primitivePlaces = new HashMap<>();
    private final Map<String, Token> functionPlaces = new HashMap<>();
    private final Map<String, Map<Label, Token>> contPlaces = new HashMap<>();

    /** With {@code keepsNumberedNames}, every label and variable is spelled as in the text, for messages. */
    public ProgramParser(String text, boolean keepsNumberedNames) {
        tokens = new Tokens(text);
        this.keepsNumberedNames = keepsNumberedNames;
    }

    /**
     * The program, which need not be well-formed.
     *
     * @throws Mistake at the first thing that cannot be read
     */
    public Program program() {
        version();
        DeclarationParser declarations = new DeclarationParser(tokens);
        Map<String, Function> functions = new LinkedHashMap<>();
        while (tokens.peek().kind() != Token.Kind.END) {
            if (tokens.accept("type")) {
                declarations.declareType(tokens.name("the name of a type"));
            } else if (tokens.accept("primitive")) {
                Token name = tokens.name("the name of a primitive");
                declarations.declarePrimitive(name);
                primitivePlaces.put(name.text(), name);
            } else if (tokens.accept("function")) {
                Token name = tokens.name("the name of a function");
                DeclarationParser.requireNew(functions.keySet(), name, "functions");
                FunctionParser body = new FunctionParser(tokens, declarations, keepsNumberedNames);
                functions.put(name.text(), body.parse(declarations.header(name)));
                functionPlaces.put(name.text(), name);
                contPlaces.put(name.text(), body.places());
            } else {
                throw tokens.expected("'type', 'primitive' or 'function'");
            }
        }
        return declarations.program(functions);
    }

    private void version() {
        Token first = tokens.peek();
        if (!tokens.accept("soup")) {
            throw new Mistake(Mistake.Kind.VERSION, "the text must begin with 'soup " + Spelling.VERSION + "'", first);
        }
        Token number = tokens.peek();
        if (number.kind() == Token.Kind.INTEGER && !number.text().equals(Integer.toString(Spelling.VERSION))) {
            String message = "this release reads only version " + Spelling.VERSION + " of the text form";
            throw new Mistake(Mistake.Kind.VERSION, message, number);
        }
        tokens.integer();
    }

    public Extent extentOfPrimitive(String name) {
        return Extent.of(Objects.requireNonNull(primitivePlaces.get(name)));
    }

    /** Where a cont's label stands, or without a label the name of the function. */
    public Extent extentOf(String function, @Nullable Label label) {
        Token place = label == null
                ? functionPlaces.get(function)
                : contPlaces.getOrDefault(function, Map.of()).get(label);
        return Extent.of(Objects.requireNonNull(place));
    }
}
