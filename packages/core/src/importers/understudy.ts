import { decodeBase64 } from '../http/base64';
import { parseJson } from '../json/parse';
import { stringifyJson } from '../json/stringify';
import { problemsOf } from '../problems';
import { labelOf } from '../promotions/report';
import { EXACT_FIELDS } from '../rules/definition';
import { collectionDocumentSchema } from '../sync';
import { unreadable } from './document/broken';
import { fieldAt, listAt } from './document/fields';
import { type Importer, requireFewItems } from './importer';

export const understudy: Importer = {
  recognizes: (document) => fieldAt(document, 'understudy') !== undefined,
  refusesUnsound: true,

  read(document, { files: present, limits }) {
    for (const kind of ['rules', 'files']) requireFewItems(listAt(document, kind).length, kind, limits);
    // Outside a user's own JSON, `1.0` is the plain number.
    const parsed = collectionDocumentSchema.safeParse(
      parseJson(stringifyJson(document), { exactUnder: EXACT_FIELDS }),
    );
    if (!parsed.success) {
      const [problem] = problemsOf(parsed.error);
      throw unreadable(`The export cannot be read. ${problem?.path ?? ''}: ${problem?.message ?? ''}`);
    }
    const { rules, files: listed } = parsed.data;
    const files = listed.flatMap((file) =>
      'base64' in file ? { path: file.path, bytes: decodeBase64(file.base64) } : [],
    );
    const large = files.find(({ bytes }) => bytes.length > limits.mockBodyBytes);
    if (large) {
      throw unreadable(
        `The file "${large.path}" has more than ${limits.mockBodyBytes} bytes (UNDERSTUDY_MAX_MOCK_BODY_BYTES).`,
      );
    }
    const skipped = listed
      .filter((file) => 'sha256' in file && present.get(file.path) !== file.sha256.toLowerCase())
      .map(({ path }) => ({
        item: `File ${path}`,
        reason: 'The export holds only its hash, and the collection has no such file. Upload it.',
      }));
    return {
      rules: rules.map(({ key, rule }) => ({ item: labelOf(rule), key, definition: rule })),
      skipped,
      files,
    };
  },
};
