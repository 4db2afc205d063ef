/** Tables to checked records, or to the list of everything that is wrong with them. */
@NullMarked
package zapiska.course;

import org.jspecify.annotations.NullMarked;
