/** Of all the definition files of one collection. They are read in one go, by a process that serves others too. */
export const MAX_DEFINITION_BYTES = 4 * 1024 * 1024;

/** Of the messages, fields, enum values, ranges and methods in those files. Each takes a kilobyte or two of memory. */
export const MAX_DECLARATIONS = 100_000;

/** Of messages that are declared inside each other, and of the parts of a package's name. */
export const MAX_DECLARATION_DEPTH = 32;

/** Of a name with its package, and of the path of an import. */
export const MAX_NAME_LENGTH = 500;

/** Of the messages inside one message that is sent or received. Google's own libraries have the same limit. */
export const MAX_MESSAGE_DEPTH = 100;

/** Of types that lead to each other through their fields. The codec recurses along them to prepare itself. */
export const MAX_TYPE_CHAIN = 500;

export const MAX_FIELD_NUMBER = 2 ** 29 - 1;

/** Of one type. Each is set up for every message of that type, whether or not it is used. */
export const MAX_FIELDS = 2000;
