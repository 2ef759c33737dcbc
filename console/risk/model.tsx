import type { VNode } from 'preact';
import type { ModelView } from '../../domain/risk/model/model.js';
import { useGet } from '../api.js';
import { CurveChart } from '../chart.js';
import { Heading, List, Loaded, Panel, type Page } from '../panel.js';
import { Facts, Figure, grouped, Time } from '../value.js';

const KINDS: Record<ModelView['kind'], string> = { usual: 'What is usual, without labels', boosted: 'Boosted trees' };

function percent(share: number | null): string | null {
  return share === null ? null : `${Number((100 * share).toPrecision(3))}%`;
}

function Stretch({ of: { from, to, payments, frauds } }: { of: ModelView['trainedOn'] }): VNode {
  return (
    <>
      {grouped(payments)} payments with {grouped(frauds)} known frauds, from <Time at={from} dateOnly /> to{' '}
      <Time at={to} dateOnly />
    </>
  );
}

function InUse({
  of: { version, kind, trainedOn, heldOut, threshold, flagRate, currencies },
}: {
  of: ModelView;
}): VNode {
  return (
    <>
      <Facts
        kind="tiles"
        of={[
          ['Average precision', heldOut.averagePrecision?.toFixed(3)],
          ['Fraud flagged', percent(heldOut.recall)],
          ['Flags that were fraud', percent(heldOut.precision)],
          ['Ordinary payments flagged', percent(heldOut.falseFlagShare)],
        ]}
      />
      <Panel title={`In use: version ${version}`}>
        <Facts
          of={[
            ['Kind', KINDS[kind]],
            ['Trained on', <Stretch of={trainedOn} />],
            ['Judged on', <Stretch of={heldOut} />],
            ['Flags a score above', `${threshold.toPrecision(3)}, for a flag rate of ${flagRate}`],
            ['Currencies', currencies.join(', ')],
          ]}
        />
      </Panel>
      <Panel title="Precision and recall, on the payments that judged it">
        {heldOut.curve.length === 0 ? (
          <p class="state">None of them is known to be fraud, so there is no curve.</p>
        ) : (
          <CurveChart
            points={heldOut.curve.map(({ recall, precision }) => [recall, precision])}
            labels={['Recall: the share of fraud found', 'Precision']}
            description={`The precision at each recall. It averages ${heldOut.averagePrecision?.toFixed(3) ?? ''}.`}
          />
        )}
      </Panel>
    </>
  );
}

export function Models(): VNode {
  return (
    <>
      <Heading title="Risk model" />
      <Loaded from={useGet<Page<ModelView>>('/models?limit=1')}>
        {({ data: [model] }) =>
          model?.inUse ? (
            <InUse of={model} />
          ) : (
            <p class="notice">
              No model is in use, so only the rules screen payments. One is trained each day once there are enough, and{' '}
              <code>holdbook run train</code> says what is lacking.
            </p>
          )
        }
      </Loaded>
      <Panel title="Versions">
        <List<ModelView>
          path="/models"
          limit={10}
          empty="None yet."
          rowKey={({ version }) => String(version)}
          columns={[
            ['Version', ({ version }) => <Figure of={version} />, 'figure'],
            ['In use from', ({ createdAt }) => <Time at={createdAt} />],
            ['Kind', ({ kind }) => KINDS[kind], 'prose'],
            ['Payments', ({ trainedOn }) => <Figure of={trainedOn.payments} />, 'figure'],
            ['Frauds', ({ trainedOn }) => <Figure of={trainedOn.frauds} />, 'figure'],
            ['Average precision', ({ heldOut }) => <Figure of={heldOut.averagePrecision?.toFixed(3)} />, 'figure'],
          ]}
        />
      </Panel>
    </>
  );
}
