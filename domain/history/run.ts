import { z } from 'zod';

export const runView = z.object({
  id: z.string(),
  job: z.string(),
  date: z.string().nullable(),
  scheduled: z.boolean(),
  result: z.unknown(),
  finishedAt: z.string(),
});
export type Run = z.infer<typeof runView>;
