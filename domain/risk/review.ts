// How a payment's risk reads from outside.
import { z } from 'zod';
import { authorizationView } from '../payment/view.js';
import { anomalyView } from './anomaly.js';
import { labelRow } from './label.js';

export const reviewView = z.object({
  authorization: authorizationView,
  anomalies: z.array(anomalyView).describe('What it waits for.'),
  fraud: z.boolean().describe('It is labelled as fraud, and waits to be voided.'),
  captureWaits: z.boolean().describe('It will be captured automatically after the review.'),
});
export type ReviewView = z.infer<typeof reviewView>;

export const paymentRisk = z.object({
  score: z
    .number()
    .nullable()
    .describe("The model's, from 0 to 1. Null if none scored it, or its sample is no longer kept."),
  modelVersion: z.number().nullable(),
  label: labelRow.nullable(),
  anomalies: z.array(anomalyView).describe('Those that it is part of.'),
});
export type PaymentRisk = z.infer<typeof paymentRisk>;
