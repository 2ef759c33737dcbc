import type { VNode } from 'preact';
import type { PaymentRisk, ReviewView } from '../../domain/risk/review.js';
import { Action } from '../action.js';
import { post, useGet } from '../api.js';
import { Choice, Field } from '../form.js';
import { Heading, List, Loaded, Panel } from '../panel.js';
import { Badge, Facts, Figure, Link, Time, words } from '../value.js';
import { AnomalyList, Resolve } from './anomaly.js';

function Reasons({ of: { anomalies, fraud, captureWaits } }: { of: ReviewView }): VNode {
  return (
    <>
      {anomalies.map((anomaly) => (
        <div key={anomaly.id} class="reason">
          <span>
            <b>{words(anomaly.kind)}.</b> {anomaly.evidence}
          </span>
          <Resolve of={anomaly} awaited />
        </div>
      ))}
      {fraud ? (
        <div>
          <Badge of="fraud" /> It will not be captured. Open it, and void it.
        </div>
      ) : (
        captureWaits && <div class="muted">It is captured automatically once it is cleared.</div>
      )}
    </>
  );
}

export function Reviews(): VNode {
  return (
    <>
      <Heading title="Review queue" />
      <Panel title="The first to lapse comes first">
        <List<ReviewView>
          path="/reviews"
          empty="No hold is waiting. In review mode, one that is flagged appears here."
          rowKey={({ authorization }) => authorization.id}
          columns={[
            ['Lapses', ({ authorization }) => <Time at={authorization.expiresAt} />],
            ['Payment', ({ authorization }) => <Link page="authorizations" id={authorization.id} />],
            ['Held', ({ authorization: { held, currency } }) => <Figure of={held} currency={currency} />, 'figure'],
            ['Why', (review) => <Reasons of={review} />, 'prose'],
          ]}
        />
      </Panel>
    </>
  );
}

function labelIn({ label }: PaymentRisk): string {
  if (!label) return 'None';
  const { fraud, mark, chargedBackAt } = label;
  const sources = [
    chargedBackAt && 'It was charged back as fraud.',
    mark && `${mark.actor.keyName ?? 'An operator'}: ${mark.note}`,
  ];
  return [fraud ? 'Fraud.' : 'Not fraud.', ...sources].filter(Boolean).join(' ');
}

/** On an authorization's page: its score, its label, and why it was flagged. */
export function RiskPanel({ id, path }: { id: string; path: string }): VNode {
  const mark = (
    <Action
      label="Mark"
      title="Was this payment fraud?"
      confirm={({ verdict }) => (verdict ? `Mark it as ${verdict === 'fraud' ? 'fraud' : 'not fraud'}` : 'Mark it')}
      send={({ verdict, note }, key) => post(`${path}/label`, { fraud: verdict !== 'not_fraud', note }, key)}
    >
      <p>
        The model learns from this. In review mode, a hold that is marked as fraud is not captured. Taking that mark
        back lets an automatic capture go ahead.
      </p>
      <Choice label="It was" name="verdict" blank="Choose" options={['fraud', 'not_fraud']} required />
      <Field label="Note" name="note" required />
    </Action>
  );
  return (
    <Panel title="Risk" aside={mark}>
      <Loaded from={useGet<PaymentRisk>(`${path}/risk`)}>
        {(risk) => (
          <>
            <Facts
              of={[
                [
                  "The model's score",
                  risk.score === null ? 'None' : `${risk.score.toPrecision(3)}, by model ${risk.modelVersion ?? ''}`,
                ],
                ['Label', labelIn(risk)],
              ]}
            />
            {risk.anomalies.length > 0 && <AnomalyList query={{ authorization: id }} empty="None." />}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
