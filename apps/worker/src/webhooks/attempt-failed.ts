/** Its message goes into the delivery's log, so it holds no secret. */
export class AttemptFailed extends Error {
  /** No retry follows. */
  readonly final: boolean;

  constructor(message: string, { final = false } = {}) {
    super(message);
    this.final = final;
  }
}
