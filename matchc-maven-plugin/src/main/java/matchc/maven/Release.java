package matchc.maven;

import java.util.ArrayList;
import java.util.List;
import matchc.api.Options;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Holds the ML to the release for which the project's Java is compiled. */
final class Release {
    /** The generated classes run on no earlier one. */
    private static final int OLDEST = 17;

    private Release() {}

    /** A parameter of maven-compiler-plugin for a scope: as the POM configures it, or else as its property says. */
    static @Nullable Integer ofJavac(
            List<Plugin> plugins, SourceSet.Scope scope, String parameter, @Nullable String property) {
        List<@Nullable Object> configurations = new ArrayList<>();
        for (Plugin plugin : plugins) {
            if (plugin.getArtifactId().equals("maven-compiler-plugin")) {
                PluginExecution execution = plugin.getExecutionsAsMap().get("default-" + scope.javacGoal);
                configurations.add(execution == null ? null : execution.getConfiguration());
                configurations.add(plugin.getConfiguration());
            }
        }
        for (Object configuration : configurations) {
            if (configuration instanceof Xpp3Dom elements && elements.getChild(parameter) != null) {
                return number(elements.getChild(parameter).getValue());
            }
        }
        return number(property);
    }

    /** What is not a number is for the compiler plugin to refuse. */
    private static @Nullable Integer number(@Nullable String text) {
        return text != null && text.strip().matches("\\d{1,4}") ? Integer.valueOf(text.strip()) : null;
    }

    /** The options for the nearest release that can be honoured. With a toolchain, javac may be newer than Maven's Java. */
    static Options nearest(int release, Options options, Log log) {
        if (release < OLDEST) {
            log.warn("The Java is compiled for release " + release + ", but the ML classes need Java " + OLDEST);
        }
        try {
            return options.withRelease(
                    Math.min(Math.max(release, OLDEST), Runtime.version().feature()));
        } catch (IllegalArgumentException noJdk) {
            log.warn("The ML may use all of the running Java, since matchc " + noJdk.getMessage());
            return options;
        }
    }
}
