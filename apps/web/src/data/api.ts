import { createClient } from '@understudy/client';

/** The admin API, on this page's origin and with its cookie. */
export const api = createClient();
