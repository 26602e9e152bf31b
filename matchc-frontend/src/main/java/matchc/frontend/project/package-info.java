/** From the files and folders that the user names to the source files of a program. */
@NullMarked
package matchc.frontend.project;

import org.jspecify.annotations.NullMarked;
