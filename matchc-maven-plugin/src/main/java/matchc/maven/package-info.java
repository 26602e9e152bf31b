/** The Maven plugin. Its goals are {@link matchc.maven.CompileMojo} and {@link matchc.maven.TestCompileMojo}. */
@NullMarked
package matchc.maven;

import org.jspecify.annotations.NullMarked;
