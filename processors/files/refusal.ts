// Saying what a file is, when it is no report that Holdbook reads.
import type { Format, WrongReport } from './format.js';
import { headingsOf, type Headings } from './header.js';

const FROM_THE_PROCESSOR =
  "Holdbook reconciles the processor's own report, which has each payment with its fees. Export that instead.";

/** By how their text begins. */
const OTHER_FILES: [pattern: RegExp, what: string][] = [
  [/^:20:[^]*^:(25|28C?|60[FM]):/m, 'a bank statement (MT940)'],
  [/xsd:camt\.05[234]|<(\w+:)?BkToCstmr/, 'a bank statement (camt.053 or its kin)'],
  [/^\s*01,[^\r\n]*[\r\n]+(88,[^\r\n]*[\r\n]+)?02,/, 'a bank statement (BAI2)'],
  [/OFXHEADER|<OFX>/i, 'a bank statement (OFX)'],
  [/^\s*!(Type:|Account|Option:)/i, 'a bank statement (QIF)'],
  [/^%PDF-/, 'a PDF'],
  [/^\s*<(!doctype html|html)/i, 'a web page, perhaps the sign-in page in place of the download'],
  [/^\s*<[?\w]/, 'XML'],
  [/^\s*(\{\s*"|\[\s*\{)/, 'JSON'],
];

const BANK_EXPORT: WrongReport = {
  title: 'a bank statement',
  marks: [
    ['Buchungstag', 'Verwendungszweck'],
    ['Booking Date', 'Partner Iban'],
    ['Withdrawal', 'Deposit', 'Running Balance'],
    ['Posting Date', 'Check or Slip #'],
    ['Posted Date', 'Card No.', 'Debit', 'Credit'],
    ['Sort Code', 'Account Number', 'Balance'],
    ['Money In', 'Money Out', 'Balance'],
    ['Paid In', 'Paid Out', 'Balance'],
    ['Tegenrekening', 'Af Bij'],
  ],
  advice: FROM_THE_PROCESSOR,
};

export function describeText(head: string): string | undefined {
  const [, what] = OTHER_FILES.find(([pattern]) => pattern.test(head.slice(0, 4000))) ?? [];
  if (what === undefined) return undefined;
  return `This is ${what}. ${what.includes('bank') ? FROM_THE_PROCESSOR : 'Export the report as CSV or xlsx.'}`;
}

function lacking(names: readonly string[]): string {
  return `lacks the ${names.length > 1 ? 'columns' : 'column'} ${names.map((name) => `"${name}"`).join(', ')}`;
}

/** Gathers what the rows that were tried as a header have shown. */
export class Diagnosis {
  private wrong: string | undefined;
  private incomplete: string | undefined;
  private unfit = { found: 0, why: 'no line has any of its columns' };

  constructor(
    private readonly mapped: Format | undefined,
    private readonly formats: readonly Format[],
    private readonly wrongReports: readonly WrongReport[],
  ) {}

  consider(headings: Headings): void {
    const { line } = headings.row;
    const wrong = [...this.wrongReports, BANK_EXPORT].find((report) => headings.bears(report));
    this.wrong ??= wrong && `This is ${wrong.title}. ${wrong.advice}`;
    const format = this.formats.find((each) => headings.bears(each, each.mapping));
    this.incomplete ??=
      format &&
      `This is ${format.title}, but its header on line ${line} ${lacking(headings.lacks(format.mapping))}. Export it again with all of its columns.`;
    const { mapping } = this.mapped ?? {};
    const found = mapping ? headingsOf(mapping).filter((name) => headings.has(name, mapping)).length : 0;
    if (mapping && found > this.unfit.found)
      this.unfit = { found, why: `line ${line} ${lacking(headings.lacks(mapping))}` };
  }

  /** Why the mapping in the settings was not used, if there is one. */
  get mappingUnfit(): string | undefined {
    return this.mapped && `The mapping in the settings does not fit this file: ${this.unfit.why}.`;
  }

  /** Set if the file is known, and is not to be mapped. */
  get known(): string | undefined {
    return this.wrong ?? this.incomplete;
  }

  get message(): string {
    const unknown =
      'None of the first 50 lines is a header that Holdbook knows. Map its columns in the settings: "holdbook inspect FILE --mapping" proposes how.';
    return [this.known, this.mappingUnfit].filter(Boolean).join(' ') || unknown;
  }
}
