package matchc.frontend.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.source.Span;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.WarningSetting;

/** Reads attributes, whatever their payload, and gathers the regions that warning attributes govern. */
final class AttributeParser {
    private static final String STANDARD_PREFIX = "ocaml.";

    private final Tokens tokens;
    private final List<WarningSetting> warningSettings = new ArrayList<>();

    AttributeParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** The attributes that follow a keyword, as in {@code let[@inline]}. */
    List<Attribute> afterKeyword() {
        if (tokens.atOperator("%")) {
            throw tokens.unsupported(Feature.EXTENSIONS);
        }
        return all(TokenKind.ATTRIBUTE);
    }

    /** Any number of attributes that open with {@code opener}. */
    List<Attribute> all(TokenKind opener) {
        if (!tokens.at(opener)) {
            return List.of();
        }
        List<Attribute> attributes = new ArrayList<>();
        while (tokens.at(opener)) {
            attributes.add(one());
        }
        return attributes;
    }

    /** The attributes of a definition that began at {@code start}: the leading ones, and those that follow here. */
    List<Attribute> ofDefinition(List<Attribute> leading, Span start) {
        List<Attribute> attributes = new ArrayList<>(leading);
        attributes.addAll(all(TokenKind.ITEM_ATTRIBUTE));
        govern(attributes, tokens.from(start));
        return attributes;
    }

    void govern(List<Attribute> attributes, Span region) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equals("warning")) {
                warningSettings.add(new WarningSetting(region, attribute.payload()));
            }
        }
    }

    /** The attributes of the expression that has just been read come to govern its parentheses too. */
    void widen(Span expression, Span wider) {
        for (int i = warningSettings.size() - 1;
                i >= 0 && warningSettings.get(i).region().equals(expression);
                i--) {
            warningSettings.set(
                    i, new WarningSetting(wider, warningSettings.get(i).specification()));
        }
    }

    /** Call it once, at the end of the file. Of the attributes on one node OCaml obeys the first, which so comes last. */
    List<WarningSetting> warningSettings() {
        if (warningSettings.size() > 1) {
            Collections.reverse(warningSettings);
            warningSettings.sort((left, right) -> left.region().start()
                            != right.region().start()
                    ? Integer.compare(left.region().start(), right.region().start())
                    : Integer.compare(right.region().end(), left.region().end()));
        }
        return warningSettings;
    }

    private Attribute one() {
        Token opener = tokens.advance();
        StringBuilder name = new StringBuilder(word());
        while (tokens.accept(TokenKind.DOT)) {
            name.append('.').append(word());
        }
        boolean simple = tokens.at(TokenKind.STRING) || tokens.at(TokenKind.LOWER_NAME);
        String payload = simple ? tokens.current().text() : "";
        List<String> strings = skipPayload();
        tokens.close(TokenKind.RIGHT_BRACKET, opener);
        int prefix = name.indexOf(STANDARD_PREFIX) == 0 ? STANDARD_PREFIX.length() : 0;
        return new Attribute(tokens.from(opener.span()), name.substring(prefix), payload, strings);
    }

    private String word() {
        if (!tokens.at(TokenKind.LOWER_NAME)
                && !tokens.at(TokenKind.UPPER_NAME)
                && !tokens.kind().isKeyword()) {
            throw tokens.unexpected("the name of an attribute");
        }
        return tokens.advance().text();
    }

    /** Gives the strings that it passes. */
    private List<String> skipPayload() {
        List<String> strings = new ArrayList<>();
        int open = 0;
        while (!tokens.at(TokenKind.END_OF_FILE) && (open > 0 || !tokens.at(TokenKind.RIGHT_BRACKET))) {
            if (tokens.at(TokenKind.STRING)) {
                strings.add(tokens.current().text());
            }
            open += switch (tokens.advance().kind()) {
                case LEFT_BRACKET, ATTRIBUTE, ITEM_ATTRIBUTE, FLOATING_ATTRIBUTE, EXTENSION -> 1;
                case RIGHT_BRACKET -> -1;
                default -> 0;
            };
        }
        return strings;
    }
}
