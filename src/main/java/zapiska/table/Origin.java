package zapiska.table;

import zapiska.diagnostic.Message;

/**
 * Where a grid came from.
 *
 * @param sheet empty for a file that has no sheets
 */
record Origin(String file, String sheet) {
  Message place() {
    return sheet.isEmpty()
        ? Message.of("place.file", file)
        : Message.of("place.sheet", file, sheet);
  }
}
