package matchc.runtime.lib;

import matchc.runtime.MlArrays;
import matchc.runtime.MlException;

/** The check of an offset and a length that many functions share. */
final class Ranges {
    private Ranges() {}

    /** Raises {@code Invalid_argument} with the complaint unless the range lies within {@code size} elements. */
    static void check(long start, long length, int size, String complaint) {
        if (start < 0 || length < 0 || start > size - length) {
            throw new MlException.InvalidArgument(complaint);
        }
    }

    /** The length of a new string or byte sequence. */
    static int textLength(long length) {
        check(0, length, MlArrays.MAX_LENGTH, "Bytes.create");
        return (int) length;
    }
}
