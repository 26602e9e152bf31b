/** The Maven plugin. Its one goal is {@link matchc.maven.CompileMojo}. */
@NullMarked
package matchc.maven;

import org.jspecify.annotations.NullMarked;
