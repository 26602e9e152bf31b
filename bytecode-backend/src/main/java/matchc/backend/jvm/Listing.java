package matchc.backend.jvm;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

/** Shows methods as text. */
public final class Listing extends ClassVisitor {
    private final Set<String> wanted;
    private final String owner;
    private final Textifier text = new Textifier();

    private Listing(String owner, Set<String> wanted) {
        super(Opcodes.ASM9);
        this.owner = owner;
        this.wanted = wanted;
    }

    /** Lists those methods of a class file that are wanted, each named as {@link Method#toString} does. */
    public static String of(byte[] classFile, Set<String> wanted) {
        ClassReader reader = new ClassReader(classFile);
        Listing listing = new Listing(reader.getClassName(), wanted);
        reader.accept(listing, ClassReader.SKIP_FRAMES | ClassReader.SKIP_DEBUG);
        StringWriter out = new StringWriter();
        listing.text.print(new PrintWriter(out));
        StringBuilder lines = new StringBuilder();
        for (String line : out.toString().split("\n", -1)) {
            String content = line.strip();
            if (!content.isEmpty() && !content.startsWith("//") && !content.startsWith("MAX")) {
                lines.append(line, 2, line.length()).append('\n');
            }
        }
        return lines.toString();
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        if (!wanted.contains(owner + "." + name + descriptor)) {
            return null;
        }
        return new TraceMethodVisitor(text.visitMethod(access, name, descriptor, null, null));
    }
}
