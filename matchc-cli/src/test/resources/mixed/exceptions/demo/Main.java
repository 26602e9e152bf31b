package demo;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import matchc.runtime.Closure;
import matchc.runtime.MlException;

/** Each public method is a scenario, and runs in a class loader of its own. */
public class Main {
    public static Object serialized() throws Exception {
        List<String> names = new ArrayList<>();
        for (String how : List.of("constant", "library", "runtime", "shared", "match", "cyclic", "rich")) {
            try {
                Errors.fail(how);
            } catch (MlException thrown) {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                    out.writeObject(thrown);
                }
                Throwable read = (Throwable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
                boolean agree = Errors.name(thrown).equals(Errors.name(read)) && Errors.name(read).equals(Errors.handle(read));
                names.add(agree ? Errors.name(read) : how + " differs");
            }
        }
        return names;
    }

    @SuppressWarnings("try")
    public static Object suppressed() throws Exception {
        List<Integer> counts = new ArrayList<>();
        for (String how : List.of("constant", "library", "runtime", "variable", "shared", "lazy", "passed on")) {
            for (int round = 0; round < 2; round++) {
                try (AutoCloseable resource = () -> Errors.fail(how)) {
                    Errors.fail(how);
                } catch (MlException thrown) {
                    counts.add(thrown.getSuppressed().length);
                }
            }
        }
        return counts.size() + " " + counts.stream().distinct().toList();
    }

    public static Object identities() {
        MlException own = new MlException.Failure("from Java");
        try {
            Errors.pass_on(new Closure(1) {
                @Override
                public Object apply1(Object unit) {
                    throw own;
                }
            });
            return "nothing";
        } catch (MlException thrown) {
            return Errors.identities() + " " + (thrown == own);
        }
    }
}
