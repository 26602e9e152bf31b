package matchc.backend.link;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.JvmField;
import matchc.backend.jvm.JvmType;
import matchc.backend.jvm.Method;
import matchc.backend.layout.Home;
import matchc.backend.layout.RuntimeTypes;
import matchc.target.Attribute;
import matchc.target.Linkage;
import ocse.ir.Constructor;

/** Writes what a program does for its libraries before any of its own code runs. */
final class LibraryStart {
    private static final JvmType STRING = JvmType.STRING;
    private static final Method REQUIRE_BUILD =
            Method.of(RuntimeTypes.LIBRARIES, "requireBuild", JvmType.VOID, STRING, STRING, STRING, STRING);
    private static final Method PRINT_AS =
            Method.of(RuntimeTypes.LIBRARIES, "printAs", JvmType.VOID, JvmType.ofClass("java/lang/Class"), STRING);

    private LibraryStart() {}

    /** The constant in the class of a top level that says which compilation made it. */
    static JvmField build(JvmType topLevel) {
        return new JvmField(topLevel, "BUILD", STRING);
    }

    /** The fields that hold the top levels of libraries which a module needs. */
    static List<JvmField> instances(Linker linker, Home home) {
        List<JvmField> instances = new ArrayList<>();
        for (Linkage.TopLevel topLevel : linker.homes.linkage().topLevelsBefore(home.module())) {
            JvmType type = JvmType.ofClass(topLevel.className());
            instances.add(new JvmField(type, "INSTANCE", type));
        }
        return instances;
    }

    static void write(Linker linker, Code code) {
        Set<Linkage.TopLevel> all = new LinkedHashSet<>();
        String client = "";
        // The modules that the program names come first, since they make the clearer message.
        for (Home home : linker.homes.modules()) {
            all.addAll(linker.homes.linkage().topLevelsBefore(home.module()));
            client = home.type().name().replace('/', '.');
        }
        all.addAll(linker.homes.linkage().topLevelsBefore(linker.homes.library().module()));
        for (Linkage.TopLevel topLevel : all) {
            code.getStatic(build(JvmType.ofClass(topLevel.className())));
            code.pushString(topLevel.build());
            code.pushString(topLevel.module());
            code.pushString(client);
            code.invokeStatic(REQUIRE_BUILD);
        }
        for (Constructor exception : linker.layouts.importedExceptions()) {
            code.pushClass(linker.layouts.shapeOf(exception).type());
            code.pushString(Attribute.PRINTED.in(exception.attributes(), exception.name()));
            code.invokeStatic(PRINT_AS);
        }
    }
}
