// What a format is, and how a processor's settings adjust one.
import { UnreadableReport } from '../../domain/evidence/line.js';
import type { AmountSource, BySign, Mapping, ReportSettings } from '../../domain/reconciliation/mapping.js';
import { headingsOf, type Signature } from './header.js';

export interface Format extends Signature {
  name: string;
  mapping: Mapping;
  /** No line is ever exported before it has its batch. */
  alwaysBatched?: boolean;
  /** What to export, if its payments' lines name no payment. */
  withoutReferences?: string;
  /** What to do, if it tells of no payout. */
  withoutPayouts?: string;
}

/** Another report of a processor, which does not have its movements of money. */
export interface WrongReport extends Signature {
  advice: string;
}

/** The reports of one processor. */
export interface Reports {
  formats: Format[];
  wrong?: WrongReport[];
}

export const LIST_PAYOUTS =
  'Until a payout is booked, its money stays in the receivable. docs/reports.md shows how to upload a list of them.';

/** `types`, from the types of each kind. */
export function typesOf(...groups: [kind: BySign, types: string[]][]): Record<string, BySign> {
  return Object.fromEntries(groups.flatMap(([kind, types]) => types.map((type) => [type, kind])));
}

/** Whether an amount has a column whose sign is all that tells its direction. */
export function isPlain(source: AmountSource | undefined): boolean {
  return [source ?? []].flat().some((term) => typeof term === 'string' || 'minus' in term);
}

function refuseUseless({ columns, rules = [], feeSign, unsigned }: Mapping, whose: string, builtIn: boolean): void {
  const all = [columns, ...rules.map((rule) => rule.columns ?? {})];
  const refuse = (setting: string, why: string): never => {
    throw new UnreadableReport(`The setting "${setting}" does not fit ${whose}: ${why}. Correct the settings.`);
  };
  if (feeSign && !all.some(({ fee }) => isPlain(fee))) refuse('feeSign', 'no fee is told by its sign');
  if (unsigned && (builtIn || !all.some(({ gross, net }) => isPlain(gross ?? net))))
    refuse('unsigned', 'its amounts have their directions');
  for (const part of ['reserve', 'commission', 'markup', 'scheme', 'interchange', 'feeCurrency'] as const)
    if (all.some((each) => each[part]) && !all.some(({ fee }) => fee))
      refuse(part, 'it belongs to a "fee", which is not mapped');
  if (columns.paidOutAt && !all.some(({ batch }) => batch)) refuse('paidOutAt', 'there is no column "batch"');
  if (!columns.paid !== !columns.paidCurrency)
    refuse(columns.paid ? 'paid' : 'paidCurrency', '"paid" and "paidCurrency" go together');
}

/** The format that the settings describe, if they name its columns. */
export function mappedFormat(settings: ReportSettings): Format | undefined {
  const { columns } = settings;
  if (!columns) return undefined;
  const mapping = { ...settings, columns };
  refuseUseless(mapping, 'the mapping', false);
  // Otherwise the first line would pass for the header, and be lost.
  if (headingsOf(mapping).every((name) => mapping.optional?.includes(name)))
    throw new UnreadableReport(
      'The mapping must name a heading that is not optional. Give the file a header if it has none.',
    );
  return { name: 'mapped', title: 'the report that the settings map', marks: [], mapping };
}

/** Settings that name columns describe another file, so only their options and types are taken. */
export function adjusted({ mapping }: Format, settings: ReportSettings): Mapping {
  const { columns, decimal, dateOrder, timeZone, currency, types } = settings;
  const given = Object.entries<unknown>(columns ? { decimal, dateOrder, timeZone, currency, types } : settings);
  const own: ReportSettings = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  const merged = { ...mapping, ...own, columns: mapping.columns };
  if (own.types) merged.types = { ...mapping.types, ...own.types };
  if (own.rules) merged.rules = [...own.rules, ...(mapping.rules ?? [])];
  if (own.optional) merged.optional = [...(mapping.optional ?? []), ...own.optional];
  if (own.aliases) merged.aliases = { ...mapping.aliases, ...own.aliases };
  if (own.byKind) merged.byKind = { ...mapping.byKind, ...own.byKind };
  return merged;
}

/** Refuses settings that a built-in format could only ignore. */
export function checkAdjusted({ mapping, title }: Format): void {
  refuseUseless(mapping, title, true);
}
