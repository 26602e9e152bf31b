package matchc.frontend.modules;

import java.util.List;

/**
 * How the files of a program are put together.
 *
 * @param opened the modules that every file starts with open, as under OCaml's {@code -open}
 * @param whole whether the last module needs all the others, so that starting it runs the whole program
 */
public record Linking(List<String> opened, boolean whole) {
    /** Each file sees and needs only what it names. */
    public static final Linking PLAIN = new Linking(List.of(), false);

    public Linking {
        opened = List.copyOf(opened);
    }
}
