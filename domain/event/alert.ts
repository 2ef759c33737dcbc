import { z } from 'zod';

export interface NewAlert {
  kind: string;
  /** What it is about. An alert is stored once for each kind and subject. */
  subject: string;
  message: string;
  authorizationId?: string;
  account?: string;
}

export const alertView = z.object({
  id: z.string(),
  kind: z.string(),
  subject: z.string(),
  message: z.string(),
  authorizationId: z.string().nullable(),
  account: z.string().nullable(),
  createdAt: z.string(),
});
export type AlertView = z.infer<typeof alertView>;
