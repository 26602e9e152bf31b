package matchc.runtime.lib;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** What a program needs that was compiled against a library. */
public final class Libraries {
    private Libraries() {}

    /** Refuses a library's module of another build, since the program holds copies of some of its code. */
    public static void requireBuild(String found, String expected, String module, String client) {
        if (!found.equals(expected)) {
            throw new IncompatibleClassChangeError(client + " was compiled against another build of " + module
                    + " than that on the class path; compile " + client + " again");
        }
    }

    /** Gives a library's exception its module's name, which a program of one file leaves out. */
    public static void printAs(Class<?> exception, String name) {
        Program.current().exceptionNames.put(exception.getName(), name);
    }

    /** Fills in a field of a cyclic value that {@code let rec} has just made, although the library's class has it final. */
    public static void fill(Object value, @Nullable Object content, String name) throws ReflectiveOperationException {
        Field field = value.getClass().getField(name);
        field.setAccessible(true);
        field.set(value, content);
    }
}
