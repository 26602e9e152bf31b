package ocse.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ocse.Soup;
import ocse.Verifier;
import ocse.Verifier.Violation;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Program;

/** Reads a whole text, verifies it, and locates what is wrong. The grammar does not nest, so neither does this. */
public final class ProgramParser {
    /** Room for any message about names that people write. */
    private static final int LONGEST_MESSAGE = 300;

    private final Tokens tokens;
    private final boolean keepsNumberedNames;
    private final Map<String, Token> primitivePlaces = new HashMap<>();
    private final Map<String, Token> functionPlaces = new HashMap<>();
    private final Map<String, Map<Label, Token>> contPlaces = new HashMap<>();

    private ProgramParser(String text, boolean keepsNumberedNames) {
        tokens = new Tokens(text);
        this.keepsNumberedNames = keepsNumberedNames;
    }

    public static Soup.Parsed parse(String text) {
        try {
            Program program = new ProgramParser(text, false).program();
            if (Verifier.check(program).isEmpty()) {
                return new Soup.Accepted(program);
            }
            // Once more, so that the messages spell every label and variable as the text does.
            ProgramParser parser = new ProgramParser(text, true);
            return rejected(
                    text,
                    Verifier.check(parser.program()).stream()
                            .map(parser::locate)
                            .toList());
        } catch (Mistake mistake) {
            return rejected(text, List.of(mistake));
        }
    }

    private Program program() {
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
            throw new Mistake(
                    "version", "the text must begin with 'soup " + Spelling.VERSION + "'", first.start(), first.end());
        }
        Token number = tokens.peek();
        if (number.kind() == Token.Kind.INTEGER && !number.text().equals(Integer.toString(Spelling.VERSION))) {
            String message = "this release reads only version " + Spelling.VERSION + " of the text form";
            throw new Mistake("version", message, number.start(), number.end());
        }
        tokens.integer();
    }

    private Mistake locate(Violation violation) {
        Label label = violation.label();
        Token place;
        if (label != null) {
            place = contPlaces.getOrDefault(violation.owner(), Map.of()).get(label);
        } else {
            boolean isPrimitive = violation.rule() == Verifier.Rule.PRIMITIVE_ROLE;
            place = (isPrimitive ? primitivePlaces : functionPlaces).get(violation.owner());
        }
        return Mistake.breaking(violation.rule(), violation.message(), Objects.requireNonNull(place));
    }

    /** A message quotes names, which may be of any length and hold any char. */
    private static String oneLine(String message) {
        int kept = LONGEST_MESSAGE / 2;
        String shortened = message.length() <= LONGEST_MESSAGE
                ? message
                : message.substring(0, kept) + "..." + message.substring(message.length() - kept);
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < shortened.length(); i++) {
            char c = shortened.charAt(i);
            line.append(Character.isISOControl(c) ? Spelling.escape(c) : String.valueOf(c));
        }
        return line.toString();
    }

    private static Soup.Rejected rejected(String text, List<Mistake> mistakes) {
        List<Mistake> inOrder = new ArrayList<>(mistakes);
        inOrder.sort(Comparator.comparingInt(mistake -> mistake.start));
        List<Soup.Problem> problems = new ArrayList<>();
        int line = 1;
        int column = 1;
        int at = 0;
        for (Mistake mistake : inOrder) {
            for (; at < mistake.start; at++) {
                char c = text.charAt(at);
                if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                    line++;
                    column = 1;
                } else if (!Character.isLowSurrogate(c) && !(at == 0 && c == Lexer.BYTE_ORDER_MARK)) {
                    column++;
                }
            }
            Position position = new Position(line, column);
            problems.add(
                    new Soup.Problem(mistake.rule, oneLine(mistake.description), position, mistake.start, mistake.end));
        }
        return new Soup.Rejected(problems);
    }
}
