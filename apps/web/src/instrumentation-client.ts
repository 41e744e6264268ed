import { z } from 'zod';

// Before any schema is made: Zod would try `new Function`, which our content security policy reports.
z.config({ jitless: true });
