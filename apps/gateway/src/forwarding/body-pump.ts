import type { CallerStream, UpstreamStream } from '../wire/stream';

/** As much of a body as may have left before an upstream says that it will not take the request this way. */
const MAX_KEPT_BYTES = 1024 * 1024;

/** Passes the caller's body on as it arrives, and as fast as the upstream takes it. */
export class BodyPump {
  /** All that has been passed on, for as long as another attempt may need it. */
  private kept: Uint8Array[] | undefined;
  private keptBytes = 0;
  private detach: (() => void) | undefined = undefined;

  /** `start` is what has been read of it already. */
  constructor(
    private readonly caller: CallerStream,
    start: Uint8Array | undefined,
  ) {
    this.kept = start ? [start] : [];
  }

  get canRepeat(): boolean {
    return this.kept !== undefined;
  }

  start(upstream: UpstreamStream): void {
    const { caller } = this;
    const { body } = caller;
    // The head must not wait for a body that may be long in coming.
    if (body.readableLength === 0) upstream.flushHead();
    for (const piece of this.kept ?? []) upstream.write(piece);
    const end = (): void => upstream.end(caller.trailers);
    if (body.readableEnded) {
      end();
      return;
    }
    let callOff: (() => void) | undefined;
    const pass = (piece: Buffer): void => {
      if ((this.keptBytes += piece.length) > MAX_KEPT_BYTES) this.forget();
      this.kept?.push(piece);
      if (upstream.write(piece)) return;
      body.pause();
      callOff = upstream.onDrain(() => body.resume());
    };
    body.on('data', pass).once('end', end).resume();
    this.detach = () => {
      callOff?.();
      body.off('data', pass).off('end', end).pause();
    };
  }

  stop(): void {
    this.detach?.();
    this.detach = undefined;
  }

  forget(): void {
    this.kept = undefined;
  }
}
