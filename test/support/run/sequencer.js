import { statSync } from 'node:fs';
import { relative } from 'node:path';
import Sequencer from '@jest/test-sequencer';

/** Files that take long, or mostly wait, go first and the unit tests last, so that no core is idle at the end. */
const IN_TURN = [/^test\/(operations|webhooks)\//, /^test\/(web|lifecycle|cli|starting)\//, /^test\//, /^/];

const turnOf = ({ path }) => IN_TURN.findIndex((pattern) => pattern.test(relative('.', path)));

export default class extends Sequencer {
  sort(tests) {
    return tests.toSorted((a, b) => turnOf(a) - turnOf(b) || statSync(b.path).size - statSync(a.path).size);
  }
}
