/** Arguments, messages and exit statuses. */
@NullMarked
package zapiska.cli;

import org.jspecify.annotations.NullMarked;
