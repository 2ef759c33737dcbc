// The buttons on an authorization's page.
import type { VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { AuthorizationView, CaptureView } from '../../domain/payment/view.js';
import { Action } from '../action.js';
import { post, Problem, SessionContext, useGet } from '../api.js';
import { Choice, Field } from '../form.js';
import type { Page } from '../panel.js';
import { grouped, isZero, Time } from '../value.js';

interface Props {
  path: string;
  of: AuthorizationView;
}

const moneyIn =
  (currency: string) =>
  (amount = ''): string =>
    `${/^[\d.]+$/.test(amount) ? grouped(amount) : amount} ${currency}`;

function HoldCommands({ path, of: { status, authorized, held, currency, createdAt, expiresAt } }: Props): VNode {
  const sum = moneyIn(currency);
  return (
    <>
      <Action
        label="Capture"
        remember={`${path}/capture`}
        title="Capture this hold?"
        primary
        available={status === 'held'}
        confirm={({ amount }) => `Capture ${sum(amount)}`}
        send={({ amount = '', rest }, key) => post(`${path}/capture`, { amount, final: rest === 'release_it' }, key)}
      >
        <p>{sum(held)} is held. What you capture is charged to the customer.</p>
        <Field label={`Amount in ${currency}`} name="amount" initial={held} required />
        <Choice label="If anything is left" name="rest" options={['release_it', 'keep_it_on_hold']} />
      </Action>
      <Action
        label="Void"
        title="Void this hold?"
        available={status === 'held'}
        confirm={() => `Release ${sum(held)}`}
        send={(values, key) => post(`${path}/void`, values, key)}
      >
        <p>The customer gets the money back, and it can no longer be captured.</p>
        <Field label="Reason" name="reason" />
      </Action>
      {(
        [
          ['Raise', 'increment', 'The processor is asked to hold more.'],
          ['Lower', 'decrement', 'The customer gets the difference back, and the rest stays on hold.'],
        ] as const
      ).map(([label, command, effect]) => (
        <Action
          label={label}
          remember={`${path}/${command}`}
          title={`${label} this hold?`}
          available={status === 'held'}
          confirm={({ total }) => `${label} it to ${sum(total)}`}
          send={(values, key) => post(`${path}/${command}`, values, key)}
        >
          <p>
            {sum(authorized)} is authorized. {effect}
          </p>
          <Field label={`New total in ${currency}`} name="total" required />
        </Action>
      ))}
      <Action
        label="Extend"
        title="Extend this hold?"
        available={status === 'held'}
        confirm={({ expiresIn = '' }) => `Keep it for ${expiresIn} in all`}
        send={(values, key) => post(`${path}/extend`, values, key)}
      >
        <p>
          It was placed at <Time at={createdAt} />, and ends at <Time at={expiresAt} />.
        </p>
        <Field label="New life, from when it was placed" name="expiresIn" hint="14d or 36h" required />
      </Action>
      <Action
        label="Abandon"
        title="Abandon this hold?"
        available={status === 'held' || status === 'pending'}
        confirm={() => 'End it in the books'}
        send={(values, key) => post(`${path}/abandon`, values, key)}
      >
        <p>
          This is for when the processor cannot be asked. It is not told, so the customer's money may stay on hold
          there. Otherwise, void the hold.
        </p>
        <Field label="Note" name="note" required />
      </Action>
    </>
  );
}

function Refund({ path, of: { captured, refunded, currency } }: Props): VNode {
  const sum = moneyIn(currency);
  const { wallets } = useContext(SessionContext);
  const captures =
    useGet<Page<CaptureView>>(`${path}/captures?limit=1000`).data?.data.filter(({ status }) => status !== 'failed') ??
    [];
  const accounts = [...new Set(captures.flatMap(({ splits }) => splits.map(({ account }) => account)))];
  const names = new Map(captures.map(({ id, amount }, index) => [id, `${index + 1}: ${sum(amount)}`]));
  return (
    <Action
      label="Refund"
      remember={`${path}/refunds`}
      title="Refund this payment?"
      available={!isZero(captured) && captured !== refunded}
      confirm={({ amount, account, to }) =>
        `Refund ${sum(amount)}${account ? ` from ${account}` : ''}${to ? ` to ${to}` : ''}`
      }
      send={({ amount = '', account, ...rest }, key) =>
        rest.to === undefined || wallets.some((branch) => `${rest.to}:`.startsWith(`${branch}:`))
          ? post(`${path}/refunds`, { amount, splits: account && [{ account, amount }], ...rest }, key)
          : Promise.reject(new Problem(`${rest.to} is no wallet. Give a code under ${wallets.join(' or ')}.`, 422))
      }
    >
      <p>
        {sum(captured)} was captured, and {sum(refunded)} has been refunded. A refund cannot be undone.
      </p>
      <Field label={`Amount in ${currency}`} name="amount" required />
      {accounts.length > 1 && (
        <Choice label="Taken from" name="account" blank="All, in proportion" options={accounts} verbatim />
      )}
      {names.size > 1 && (
        <Choice label="Of the capture" name="capture" blank="Any" options={[...names.keys()]} names={names} />
      )}
      <Field label="As store credit, to the wallet" name="to" hint="Leave it empty to pay the payer back" />
      <Field label="Reason" name="reason" />
    </Action>
  );
}

export function Commands(props: Props): VNode {
  return (
    <div class="actions">
      <HoldCommands {...props} />
      <Refund {...props} />
    </div>
  );
}
