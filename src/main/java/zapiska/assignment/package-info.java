/** The list of the assignments that are written in Java. Each has a package of its own. */
@NullMarked
package zapiska.assignment;

import org.jspecify.annotations.NullMarked;
