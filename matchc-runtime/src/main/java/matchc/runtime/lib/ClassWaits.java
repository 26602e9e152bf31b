package matchc.runtime.lib;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/** Tells which threads are initializing Java's classes, and which the JVM holds until they have finished. */
final class ClassWaits {
    private ClassWaits() {}

    /** The classes that the present thread is initializing, innermost first. */
    static List<String> initializers() {
        List<String> classes = new ArrayList<>();
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            if (frame.getMethodName().equals("<clinit>")) {
                classes.add(frame.getClassName());
            }
        }
        return classes;
    }

    /**
     * For the id of each thread that waits for a class, the id of the thread that initializes it. Only HotSpot's thread dump
     * shows this, for such a thread counts as running. The map is empty on a JVM that offers no dump.
     */
    static Map<Long, Long> ofAllThreads() {
        try {
            return parse(Dump.take());
        } catch (LinkageError | SecurityException noManagement) {
            return Map.of();
        }
    }

    private static Map<Long, Long> parse(String dump) {
        Map<String, Long> initializers = new HashMap<>();
        Map<Long, String> awaited = new HashMap<>();
        long thread = 0;
        for (Matcher fact = Dump.FACT.matcher(dump); fact.find(); ) {
            if (fact.group("thread") != null) {
                thread = Long.parseLong(fact.group("thread"));
            } else if (fact.group("initializing") != null) {
                initializers.put(fact.group("initializing"), thread);
            } else {
                awaited.put(thread, fact.group("awaited"));
            }
        }
        Map<Long, Long> waits = new HashMap<>();
        awaited.forEach((waiter, name) -> waits.computeIfAbsent(waiter, unused -> initializers.get(name)));
        return waits;
    }

    /** A class of its own, which fails to link where the module {@code java.management} is left out. */
    private static final class Dump {
        /** In a dump, a virtual thread's part lies within that of its carrier. */
        private static final Pattern FACT = Pattern.compile(
                "(?:^\".*\"|Mounted virtual thread) #(?<thread>\\d+)"
                        + "|at (?<initializing>\\S+)\\.<clinit>"
                        + "|waiting on the Class initialization monitor for (?<awaited>\\S+)",
                Pattern.MULTILINE);

        static String take() {
            try {
                return (String) ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "threadPrint",
                                new Object[] {new String[0]},
                                new String[] {String[].class.getName()});
            } catch (JMException noSuchCommand) {
                return "";
            }
        }
    }
}
