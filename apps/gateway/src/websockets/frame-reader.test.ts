import fc from 'fast-check';
import { Sender } from 'ws';
import { FrameReader } from './frame-reader';

const KEEP = 200;
const payload = fc.oneof(fc.uint8Array({ maxLength: 300 }), fc.constant(new Uint8Array(65_536).fill(7)));
const message = fc.record({
  fragments: fc.array(payload, { minLength: 1, maxLength: 3 }),
  mask: fc.boolean(),
});

test('messages are read back however they are fragmented, masked and split', () => {
  const property = fc.property(
    fc.array(message, { maxLength: 4 }),
    fc.integer({ min: 1, max: 500 }),
    (messages, size) => {
      const wire = Buffer.concat(
        messages.flatMap(({ fragments, mask }) =>
          fragments.flatMap((data, at) =>
            Sender.frame(Buffer.from(data), {
              fin: at === fragments.length - 1,
              opcode: at === 0 ? 2 : 0,
              mask,
            }),
          ),
        ),
      );
      const read = [];
      const reader = new FrameReader(KEEP, (frame) => read.push(frame));
      for (let at = 0; at < wire.length; at += size) reader.read(wire.subarray(at, at + size));
      const wholes = messages.map(({ fragments }) => Buffer.concat(fragments));
      expect(read).toEqual(
        wholes.map((whole) => ({ opcode: 2, length: whole.length, data: whole.subarray(0, KEEP) })),
      );
    },
  );
  fc.assert(property, { seed: 6455, numRuns: 60 });
});
