import type { Helper } from '../helper';
import { DATE_HELPERS } from './dates';
import { DOCUMENT_HELPERS } from './documents';
import { LIST_HELPERS } from './lists';
import { LOGIC_HELPERS } from './logic';
import { NUMBER_HELPERS } from './numbers';
import { RANDOM_HELPERS } from './random';
import { TEXT_HELPERS } from './text';

export { section } from './logic';

export const HELPERS: ReadonlyMap<string, Helper> = new Map(
  [
    LOGIC_HELPERS,
    LIST_HELPERS,
    TEXT_HELPERS,
    NUMBER_HELPERS,
    DATE_HELPERS,
    DOCUMENT_HELPERS,
    RANDOM_HELPERS,
  ].flatMap((group) => Object.entries(group)),
);
