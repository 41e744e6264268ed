import { z } from 'zod';

export const subdomainSchema = z
  .string()
  .max(63)
  .regex(
    /^[a-z0-9]+(-[a-z0-9]+)*$/,
    'A subdomain is made of lower-case letters and digits, with single hyphens between them',
  );

export const variableNameSchema = z
  .string()
  .max(100)
  .regex(/^\w[\w.-]*$/, 'A variable\'s name is made of letters, digits, "_", "." and "-"');
