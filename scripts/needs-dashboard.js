import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { root } from './processes.js';

/** How a test shows that it needs the dashboard: by its build, by way of a browser, or as the Compose file does. */
const ASKS = /dist\/dashboard\/|support\/browser'|infra\/compose/;
/** With these, Jest picks its tests later, or writes their list to a file. */
const HIDES_THE_LIST = /^--(watch|outputFile|output-file)/;

/** Whether Jest, given these arguments, would run a test that starts the dashboard. */
export function testsNeedDashboard(args) {
  if (args.length === 0 || args.some((arg) => HIDES_THE_LIST.test(arg))) return true;
  const list = [
    'node_modules/jest/bin/jest.js',
    '--listTests',
    ...args.filter((arg) => !arg.startsWith('--json')),
  ];
  try {
    const files = execFileSync(process.execPath, list, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
    return files.split('\n').some((file) => file.endsWith('.ts') && ASKS.test(readFileSync(file, 'utf8')));
  } catch {
    // Jest does not take the arguments, and is about to say why.
    return false;
  }
}
