package ocse.text;

import ocse.ir.Position;

/** Helps to report on one text: finds the line and column of an index, and keeps a message to one line. */
public final class Messages {
    /** Room for any message about names that people write. */
    private static final int LONGEST_MESSAGE = 300;

    private final String text;
    private int line = 1;
    private int column = 1;
    private int at;

    public Messages(String text) {
        this.text = text;
    }

    /** Takes indexes in ascending order, so that the text is read once. */
    public Position positionOf(int index) {
        for (; at < index; at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(c) && !(at == 0 && c == Lexer.BYTE_ORDER_MARK)) {
                column++;
            }
        }
        return new Position(line, column);
    }

    /** A message quotes names, which may be of any length and hold any char. */
    public static String oneLine(String message) {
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
}
