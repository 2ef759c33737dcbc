// What client generators need of the OpenAPI document, and the routes' schemas do not say: names, and null.
import { z } from 'zod';
import { actorSchema, sessionView } from '../domain/actor.js';
import { alertView } from '../domain/event/alert.js';
import { eventView, feedEvent } from '../domain/event/event.js';
import { runView } from '../domain/history/run.js';
import { periodView } from '../domain/history/series.js';
import { statementView } from '../domain/history/statement.js';
import { accountView } from '../domain/ledger/account.js';
import { accountStatementLine, entryView, journalView } from '../domain/ledger/journal.js';
import { lockView } from '../domain/ledger/lock.js';
import { split } from '../domain/payment/command.js';
import {
  authorizationView,
  captureView,
  disputeView,
  listedDispute,
  listedRefund,
  refundView,
  splitView,
} from '../domain/payment/view.js';
import { exceptionView } from '../domain/evidence/exception.js';
import { lineView } from '../domain/evidence/line.js';
import { dryRunView, reconciliationView, settlementView } from '../domain/reconciliation/reconciliation.js';
import { activityView, anomalyView } from '../domain/risk/anomaly.js';
import { snapshotView } from '../store/history/snapshot.js';
import { problemView } from './problem.js';
import { capitalized } from './route.js';

/** Generated clients name their types after these, so they never change. */
const NAMED = {
  Account: accountView,
  Actor: actorSchema,
  Alert: alertView,
  Anomaly: anomalyView,
  Authorization: authorizationView,
  Capture: captureView,
  Dispute: disputeView,
  DryRun: dryRunView,
  Entry: entryView,
  FeedEvent: feedEvent,
  Journal: journalView,
  ListedDispute: listedDispute,
  ListedRefund: listedRefund,
  Lock: lockView,
  Period: periodView,
  Problem: problemView,
  Reconciliation: reconciliationView,
  ReconciliationException: exceptionView,
  Refund: refundView,
  Report: statementView,
  ReportLine: lineView,
  Run: runView,
  Session: sessionView,
  Settlement: settlementView,
  Share: splitView,
  Snapshot: snapshotView,
  Split: split,
  StatementLine: accountStatementLine,
  SuspiciousActivity: activityView,
  TimelineEvent: eventView,
};
for (const [id, schema] of Object.entries(NAMED)) z.globalRegistry.add(schema, { ...z.globalRegistry.get(schema), id });

interface Schema {
  $ref?: string;
  type?: string;
  description?: string | undefined;
  default?: unknown;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  anyOf?: Schema[];
  oneOf?: Schema[];
}

interface Message {
  required?: boolean;
  content?: Record<string, { schema: Schema }>;
}

interface Operation {
  operationId: string;
  requestBody?: Message;
  responses: Record<string, Message>;
}

export interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

/** Lets every optional field of a request be null, as `parse` does. */
function allowNull(schema: Schema): void {
  const { properties = {}, required = [], items, anyOf = [], oneOf = [] } = schema;
  for (const inner of [...Object.values(properties), ...anyOf, ...oneOf, ...(items ? [items] : [])]) allowNull(inner);
  for (const [name, field] of Object.entries(properties)) {
    if (required.includes(name) || field.anyOf?.some(({ type }) => type === 'null')) continue;
    // Generators take a field with a default to be always there, and would make callers send it.
    const { description, default: usual, ...rest } = field;
    const words = [description, usual === undefined ? usual : `Defaults to \`${JSON.stringify(usual)}\`.`];
    properties[name] = { description: words.filter(Boolean).join(' ') || undefined, anyOf: [rest, { type: 'null' }] };
  }
}

/** Names each body that has no name after its operation, and drops the names that nothing uses. */
export function finishDocument(document: Document): Document {
  const { schemas } = document.components;
  function name(message: Message | undefined, id: string): Schema | undefined {
    const json = message?.content?.['application/json'];
    if (!json || json.schema.$ref) return undefined;
    schemas[id] = json.schema;
    json.schema = { $ref: `#/components/schemas/${id}` };
    return schemas[id];
  }
  for (const { operationId, requestBody, responses } of Object.values(document.paths).flatMap(
    Object.values<Operation>,
  )) {
    const body = name(requestBody, `${capitalized(operationId)}Request`);
    if (body) allowNull(body);
    // A command with no body takes its defaults.
    if (requestBody && body?.properties && !body.required?.length) requestBody.required = false;
    for (const response of Object.values(responses)) name(response, `${capitalized(operationId)}Response`);
  }

  const used: Record<string, Schema> = {};
  function keep(part: unknown): void {
    for (const [, id = ''] of JSON.stringify(part).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
      const schema = schemas[id];
      if (!schema || used[id]) continue;
      used[id] = schema;
      keep(schema);
    }
  }
  keep(document.paths);
  return { ...document, components: { ...document.components, schemas: used } };
}
