// npm run bench -- [name…]
import { cpus } from 'node:os';
import { capture, download } from './capture';
import { fullSize } from './full-size';
import { takeCores } from './harness/cores';
import { type Finding, describeFinding, isMet } from './harness/findings';
import { stopServers } from './harness/servers';
import { http2 } from './http2';
import { imports } from './imports';
import { install } from './install';
import { interception } from './interception';
import { mocks } from './mocks';
import { neighbours } from './neighbours';
import { peers } from './peers';
import { proxy } from './proxy';
import { held, listing, saving } from './scale';
import { soak } from './soak';
import { starting } from './starting';
import { testLoop } from './test-loop';
import { webhooks } from './webhooks';
import { conditions } from './conditions';

const BENCHMARKS: Record<string, () => Promise<Finding[]>> = {
  mocks,
  conditions,
  proxy,
  http2,
  capture,
  download,
  interception,
  webhooks,
  imports,
  held,
  saving,
  listing,
  peers,
  soak,
  'test-loop': testLoop,
  starting,
  neighbours,
  install,
  'full-size': fullSize,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = chosen.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose among: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

takeCores();
console.log(`${cpus()[0].model}, Node ${process.version}`);
const findings: Finding[] = [];
for (const name of chosen) {
  console.log(`\n${name}`);
  findings.push(...(await BENCHMARKS[name]().finally(stopServers)));
}
console.log(`\n${findings.map(describeFinding).join('\n')}`);
process.exitCode = findings.every(isMet) ? 0 : 1;
