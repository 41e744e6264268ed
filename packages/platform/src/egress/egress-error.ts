/** A failure to connect that is not the destination's. Its message names no address or secret, so a caller may see it. */
export class EgressError extends Error {
  override readonly name: string = 'EgressError';
}
