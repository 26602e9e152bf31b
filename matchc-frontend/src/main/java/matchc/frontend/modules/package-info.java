/** Checks a whole program: finds the files and library modules that it names, and puts them in order. */
@NullMarked
package matchc.frontend.modules;

import org.jspecify.annotations.NullMarked;
