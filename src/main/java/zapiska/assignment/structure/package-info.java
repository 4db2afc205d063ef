/** The manual's assignment: a scheme's P, with each block solved by the method that is assigned. */
@NullMarked
package zapiska.assignment.structure;

import org.jspecify.annotations.NullMarked;
