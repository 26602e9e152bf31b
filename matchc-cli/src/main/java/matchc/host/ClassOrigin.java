package matchc.host;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Tells the class files that matchc made from all others, by their {@code SourceFile} attribute (JVMS, chapter 4). */
final class ClassOrigin {
    private static final int MAGIC = 0xCAFEBABE;

    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The bytes that follow the tag of a constant, by tag. */
    private static final int[] CONSTANT_SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final ByteBuffer in;
    private final Map<Integer, String> texts = new HashMap<>();

    private ClassOrigin(byte[] classFile) {
        in = ByteBuffer.wrap(classFile);
    }

    static boolean isMl(byte[] classFile) {
        try {
            return new ClassOrigin(classFile).sourceFile().endsWith(".ml");
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException notAClassFile) {
            return false;
        }
    }

    private String sourceFile() {
        if (in.getInt() != MAGIC) {
            return "";
        }
        skip(4); // The version.
        readConstants();
        skip(6); // The flags, the class and its superclass.
        skip(2 * in.getChar()); // The interfaces.
        skipMembers(); // The fields.
        skipMembers(); // The methods.
        return sourceInAttributes();
    }

    private void readConstants() {
        int count = in.getChar();
        int index = 1;
        while (index < count) {
            int tag = in.get();
            if (tag == UTF8) {
                byte[] text = new byte[in.getChar()];
                in.get(text);
                texts.put(index, new String(text, StandardCharsets.ISO_8859_1));
            }
            skip(CONSTANT_SIZES[tag]);
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
    }

    private void skipMembers() {
        for (int left = in.getChar(); left > 0; left--) {
            skip(6); // The flags, the name and the descriptor.
            sourceInAttributes();
        }
    }

    private String sourceInAttributes() {
        String source = "";
        for (int left = in.getChar(); left > 0; left--) {
            boolean isSource = "SourceFile".equals(texts.get((int) in.getChar()));
            int length = in.getInt();
            source = isSource ? texts.getOrDefault((int) in.getChar(in.position()), "") : source;
            skip(length);
        }
        return source;
    }

    private void skip(int bytes) {
        in.position(in.position() + bytes);
    }
}
