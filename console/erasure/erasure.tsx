import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Erasure } from '../../domain/erasure.js';
import { Action } from '../action.js';
import { post, SessionContext } from '../api.js';
import { Choice, Field } from '../form.js';
import { Heading, ListPanel } from '../panel.js';
import { Figure, Time, words } from '../value.js';

function Erase(): VNode {
  return (
    <Action
      label="Erase a person"
      title="Erase this person's data?"
      available={useContext(SessionContext).role === 'admin'}
      confirm={({ type = '', subject = '…' }) => `Erase the ${type} ${subject} for good`}
      send={({ type = '', subject }, key) => post('/erasures', { [type]: subject }, key)}
    >
      <p>
        This removes their name, card tokens, IP addresses, descriptions, notes and metadata from everything but the
        hashed journals. It cannot be undone. No balance changes.
      </p>
      <Choice label="Find them by" name="type" options={['customer', 'account', 'authorization']} />
      <Field label="Its id or code" name="subject" required />
    </Action>
  );
}

function Stays({ of: { stays } }: { of: Erasure }): VNode {
  return (
    <>
      {stays.find(({ place }) => place === 'others')?.what}
      <details>
        <summary>What stays</summary>
        {stays.map(({ place, what }) => place !== 'others' && <p>{what}</p>)}
      </details>
    </>
  );
}

export function Erasures(): VNode {
  return (
    <>
      <Heading title="Erasures">
        <div class="actions">
          <Erase />
        </div>
      </Heading>
      <ListPanel<Erasure>
        title="Newest first"
        path="/erasures"
        empty="Nobody has been erased. An admin can erase a customer, an account or a guest's payment."
        columns={[
          ['When', ({ createdAt }) => <Time at={createdAt} />],
          ['Who', ({ subjectType, subject }) => `${words(subjectType)} ${subject}`],
          ['Payments', ({ payments }) => <Figure of={payments} />, 'figure'],
          ['By', ({ actor }) => actor.keyName],
          ['Left over', (erasure) => <Stays of={erasure} />, 'prose'],
        ]}
      />
    </>
  );
}
