package matchc.runtime.lib;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import matchc.runtime.MlException;

/** MD5, for {@code Digest}. */
public final class Digests {
    private static final int CHUNK = 1 << 13;

    private Digests() {}

    /** The digest of the bytes that a text channel would write. */
    public static String ofText(String text) {
        return ofBytes(Utf8.bytesOf(text));
    }

    /** The digest of a string whose chars are bytes. */
    public static String ofBytes(String bytes) {
        return text(Generator.md5().digest(bytes.getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** The digest of so many bytes, or for a negative length, of all that are left. */
    public static String ofChannel(InChannel channel, long length) {
        MessageDigest md5 = Generator.md5();
        for (long left = length < 0 ? Long.MAX_VALUE : length; left > 0; ) {
            int count = channel.gather((int) Math.min(left, CHUNK));
            if (count == 0 && length >= 0) {
                throw MlException.EndOfFile.INSTANCE.mlCopy();
            }
            for (int index = 0; index < count; index++) {
                md5.update((byte) InChannel.inputByte(channel));
            }
            left = count == 0 ? 0 : left - count;
        }
        return text(md5.digest());
    }

    private static String text(byte[] digest) {
        return new String(digest, StandardCharsets.ISO_8859_1);
    }
}
