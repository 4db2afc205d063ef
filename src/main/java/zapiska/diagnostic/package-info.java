/** What the program tells its user: messages in two languages, and problems with their places. */
@NullMarked
package zapiska.diagnostic;

import org.jspecify.annotations.NullMarked;
