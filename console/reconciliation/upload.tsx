// Uploading a processor's report: first as a dry run, and then for good.
import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { DryRun } from '../../domain/reconciliation/reconciliation.js';
import { Action, STAY_OPEN } from '../action.js';
import { request, SessionContext, withQuery } from '../api.js';
import { Choice, Field } from '../form.js';
import { Table } from '../panel.js';
import type { Query } from '../route.js';
import { Facts, Figure, isZero, words } from '../value.js';

function Preview({ of }: { of: DryRun }): VNode {
  const side = (amount: string, currency: string): VNode | false =>
    !isZero(amount) && <Figure of={amount} currency={currency} />;
  const notes = [
    of.repeats && 'These lines have been imported already, so nothing would change.',
    of.replaces && 'This file was imported before, and read in another way. That import would be withdrawn.',
    ...of.warnings,
    ...Object.entries(of.skipped).map(([reason, count]) => `Skipped, as ${reason}: ${count}.`),
  ];
  return (
    <section class="preview" role="status" aria-label="What it would do">
      <h3>Nothing is booked yet. Read as {of.format}, it would do this:</h3>
      <Facts
        kind="tiles"
        of={(['lines', 'matched', 'booked', 'alreadyKnown', 'exceptions'] as const).map((name) => [
          words(name),
          <Figure of={of[name]} />,
        ])}
      />
      {of.totals.map(({ currency, gross, fee, net }) => (
        <p>
          Its lines come to <Figure of={gross} currency={currency} />, less <Figure of={fee} /> in fees:{' '}
          <Figure of={net} /> net.
        </p>
      ))}
      {notes.map((note) => note && <p class="notice">{note}</p>)}
      <Table
        rows={of.changes}
        empty="It would post nothing."
        columns={[
          ['It would post to', ({ account }) => account, 'prose'],
          ['Debit', ({ debit, currency }) => side(debit, currency), 'figure'],
          ['Credit', ({ credit, currency }) => side(credit, currency), 'figure'],
        ]}
      />
      {of.open.length > 0 && (
        <Table
          rows={of.open.slice(0, 10)}
          empty=""
          columns={[
            [`It would leave open${of.open.length > 10 ? ', among others' : ''}`, ({ message }) => message, 'prose'],
          ]}
        />
      )}
    </section>
  );
}

export function Upload(): VNode {
  const { processors } = useContext(SessionContext);
  const [preview, setPreview] = useState<DryRun>();
  const forget = (): void => setPreview(undefined);
  async function send(values: Query, _key: string, form: HTMLFormElement): Promise<unknown> {
    const file = form.querySelector<HTMLInputElement>('[type=file]')?.files?.[0];
    const query = { ...values, name: file?.name, dryRun: preview ? null : 'true' };
    const response = await request(withQuery('/reconciliations', query), {
      method: 'POST',
      body: file ?? null,
      headers: { 'content-type': 'application/octet-stream' },
    });
    setPreview(preview ? undefined : ((await response.json()) as DryRun));
    return preview ? undefined : STAY_OPEN;
  }
  return (
    <Action
      label="Upload a report"
      title="Reconcile a report?"
      primary
      wide
      available={processors.length > 0}
      confirm={() => (preview ? 'Reconcile it' : 'Preview it')}
      send={send}
      onChange={forget}
    >
      <p>You will see what it does before anything is booked. Lines that were imported before count once.</p>
      <div class="filters">
        <Choice label="Processor" name="processor" verbatim options={processors} />
        <Field label="CSV or xlsx file" name="file" type="file" required />
      </div>
      <details>
        <summary>Where the file does not say</summary>
        <div class="filters">
          <Field label="Currency" name="currency" />
          <Field label="Time zone" name="timeZone" hint="UTC" />
          <Choice label="Decimal mark" name="decimal" blank="" verbatim options={['.', ',']} />
          <Choice label="Order of dates" name="dateOrder" blank="" verbatim options={['dmy', 'mdy']} />
        </div>
      </details>
      {preview && <Preview of={preview} />}
    </Action>
  );
}
