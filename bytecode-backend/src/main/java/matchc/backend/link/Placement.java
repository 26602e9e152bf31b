package matchc.backend.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchc.backend.jvm.Code;
import matchc.backend.jvm.ConstantPool;
import matchc.backend.jvm.JvmType;
import matchc.backend.layout.Home;
import matchc.backend.layout.MemberClass;

/**
 * Decides which class holds each method of one module. As far as its constant pool allows, that is the module's own.
 * Further methods go into further classes, and a public one leaves a forwarder behind. When even the forwarders are too
 * many, the module's class inherits the rest.
 */
final class Placement {
    /** Of the 65,535 entries. The rest is for the names of attributes and of the further classes. */
    private static final int POOL_ENTRIES = 60_000;

    /** No instruction needs more entries for each of its bytes, and no member class more for its record. */
    private static final long ENTRIES_PER_UNIT = 3;

    /** What a method, or one of its parameters, needs at most: names, types, and the record of a member class. */
    private static final int ENTRIES_PER_DECLARATION = 10;

    private final Linker linker;
    private final Home home;
    private final List<JvmType> ancestors = new ArrayList<>();
    private final List<JvmType> overflows = new ArrayList<>();
    private final Map<Code, JvmType> owners = new HashMap<>();
    private final Map<Code, JvmType> publishers = new HashMap<>();

    /** Takes the methods that may move, and then those that may not. */
    Placement(Linker linker, Home home, List<Code> methods, List<Code> fixed) {
        this.linker = linker;
        this.home = home;
        if (boundFor(methods)
                        + boundFor(fixed)
                        + ENTRIES_PER_UNIT * linker.layouts.memberClasses().size()
                > POOL_ENTRIES) {
            place(methods, fixed);
        }
    }

    /** The superclasses of the module's class. */
    List<JvmType> ancestors() {
        return ancestors;
    }

    /** The further classes, which hold only code. */
    List<JvmType> overflows() {
        return overflows;
    }

    /** The class that holds a method's code. */
    JvmType ownerOf(Code method) {
        return owners.getOrDefault(method, home.type());
    }

    /** The class in which Java finds a public method. */
    JvmType publisherOf(Code method) {
        return publishers.getOrDefault(method, home.type());
    }

    /** A method with the same name and description, which only calls this one. */
    static Code forwarder(Code target) {
        Code code = new Code(target.access(), target.method());
        code.describeAs(target);
        int slot = 0;
        for (JvmType parameter : target.method().parameters()) {
            code.load(parameter, slot);
            slot += parameter.slots();
        }
        code.invokeStatic(target.method());
        code.returnValue();
        return code;
    }

    /** A rough bound on the entries that methods need, which spares an ordinary module the counting. */
    private static long boundFor(List<Code> methods) {
        long units = 0;
        long declarations = 0;
        for (Code method : methods) {
            units += method.size();
            declarations += 1 + method.method().parameters().size();
        }
        return ENTRIES_PER_UNIT * units + ENTRIES_PER_DECLARATION * declarations;
    }

    private void place(List<Code> methods, List<Code> fixed) {
        ConstantPool pool = new ConstantPool();
        for (Code method : fixed) {
            pool.add(method);
        }
        for (MemberClass member : linker.layouts.memberClasses().values()) {
            if (member.outer().equals(home.type())) {
                pool.addNesting(member.type(), member.outer());
            }
        }
        List<Code> ordered = new ArrayList<>();
        List<Code> hidden = new ArrayList<>();
        for (Code method : methods) {
            (method.isPublic() ? ordered : hidden).add(method);
        }
        publish(ordered, pool);
        ordered.addAll(hidden);
        JvmType owner = home.type();
        for (Code method : ordered) {
            pool.add(method);
            if (pool.entries() > POOL_ENTRIES) {
                owner = home.claimHelper("Code");
                overflows.add(owner);
                pool = new ConstantPool();
                pool.add(method);
            }
            owners.put(method, owner);
        }
    }

    /** Makes room for a forwarder of each method. If that overfills the module's pool, it gets no code at all. */
    private void publish(List<Code> methods, ConstantPool ofModule) {
        ConstantPool pool = ofModule;
        JvmType publisher = home.type();
        for (Code method : methods) {
            countForwarder(method, pool);
            if (pool.entries() > POOL_ENTRIES) {
                publisher = home.claimHelper("Inherited");
                ancestors.add(publisher);
                pool = new ConstantPool();
                countForwarder(method, pool);
            }
            publishers.put(method, publisher);
        }
    }

    private void countForwarder(Code method, ConstantPool pool) {
        pool.add(forwarder(method));
        for (MemberClass member : linker.layouts.memberClassesIn(method.method())) {
            pool.addNesting(member.type(), member.outer());
        }
    }
}
