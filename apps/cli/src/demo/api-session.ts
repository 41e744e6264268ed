import type { z } from 'zod';

const TIMEOUT_MS = 20_000;

export class ApiRefusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** For `catch`: turns a refusal with this status into undefined. */
export function unless(status: number): (error: unknown) => undefined {
  return (error) => {
    if (error instanceof ApiRefusal && error.status === status) return undefined;
    throw error;
  };
}

/** Calls the admin API as the holder of `token`, or anonymously. */
export class ApiSession {
  constructor(
    private readonly apiUrl: string,
    private readonly token?: string,
  ) {}

  async call<Reply>(method: string, path: string, reply: z.ZodType<Reply>, body?: object): Promise<Reply> {
    const response = await fetch(`${this.apiUrl}/api/v1${path}`, {
      method,
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = await response.text();
    if (!response.ok)
      throw new ApiRefusal(response.status, `${method} ${path} gave ${response.status} ${text}`);
    return reply.parse(text === '' ? undefined : JSON.parse(text));
  }
}
