import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { create, fromBinary, toBinary, toJson } from '@bufbuild/protobuf';
import { FileDescriptorProtoSchema, FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { readDefinitions } from '../../packages/core/src/protobuf/read-definitions';
import { PROTO_FILES, filesOf } from '../../packages/core/test/proto-files';
import { describeWith } from '../support/programs';

describeWith('protoc', 'beside protoc', () => {
  let folder: string;
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'understudy-protoc-'))));
  afterAll(() => rmSync(folder, { recursive: true }));

  function protoc(...args: string[]) {
    execFileSync('protoc', ['-o', 'out.pb', '--include_imports', ...args], { cwd: folder, stdio: 'pipe' });
    return readFileSync(join(folder, 'out.pb'));
  }

  /** Dependencies are computed from the types here, and options that say nothing are not made. */
  function outline(proto) {
    const json = toJson(FileDescriptorProtoSchema, { ...proto, dependency: [], publicDependency: [] });
    const isEmpty = (key, value) => key === 'options' && Object.keys(value).length === 0;
    return JSON.parse(JSON.stringify(json, (key, value) => (isEmpty(key, value) ? undefined : value)));
  }

  test('the descriptors are the same, and each takes those of the other', () => {
    for (const [path, text] of Object.entries(PROTO_FILES)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const set = protoc('--include_source_info', ...Object.keys(PROTO_FILES));
    const theirs = fromBinary(FileDescriptorSetSchema, set).file;
    const ours = readDefinitions(filesOf(PROTO_FILES)).files.map(({ proto }) => proto);
    for (const path of Object.keys(PROTO_FILES)) {
      const [own, other] = [ours, theirs].map((files) => files.find(({ name }) => name === path));
      expect(outline(own)).toEqual(outline({ ...other, sourceCodeInfo: undefined }));
    }
    expect(readDefinitions(filesOf({ ...PROTO_FILES, 'all.pb': set })).problems).toEqual([]);

    // What reflection hands out must pass the checks of a real descriptor pool.
    writeFileSync(
      join(folder, 'ours.pb'),
      toBinary(FileDescriptorSetSchema, create(FileDescriptorSetSchema, { file: ours })),
    );
    protoc('--descriptor_set_in=ours.pb', ...ours.map(({ name }) => name));
  });
});
