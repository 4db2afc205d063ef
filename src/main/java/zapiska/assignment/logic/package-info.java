/**
 * The chance that a logic function is true, by one of three methods, and each name's importance.
 */
@NullMarked
package zapiska.assignment.logic;

import org.jspecify.annotations.NullMarked;
