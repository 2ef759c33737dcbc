// What waits for an admin after a restore.
import type { ComponentChildren, VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Confirmation, RecoveryView } from '../../domain/recovery.js';
import { Action } from '../action.js';
import { post, SessionContext, useGet } from '../api.js';
import { Heading, Loaded, Panel, Table } from '../panel.js';
import { Link } from '../value.js';

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function Confirm({ of, what, children }: { of: Confirmation; what: string; children: ComponentChildren }): VNode {
  return (
    <div class="actions">
      <Action
        label={of.all ? 'Confirm all' : 'Confirm'}
        title={`Confirm ${what}?`}
        available={useContext(SessionContext).role === 'admin'}
        confirm={() => `Confirm ${what}`}
        send={(_values, key) => post('/recovery/confirm', of, key)}
      >
        <p>{children}</p>
      </Action>
    </div>
  );
}

function Suspended({ of: { keys, holds, holdCount, lossCount, processors } }: { of: RecoveryView }): VNode {
  return (
    <>
      {processors.map((name) => (
        <p class="problem" role="alert">
          {name} has not yet told all that happened after the backup. The payments in doubt wait, and each sweep asks
          again.
        </p>
      ))}
      {keys.length + holdCount - lossCount > 0 && (
        <Confirm
          of={{ all: true }}
          what={`${counted(keys.length, 'key')} and ${counted(holdCount - lossCount, 'hold')}`}
        >
          Every suspended key then works again, and these holds are captured or expire when that is due.
        </Confirm>
      )}
      {lossCount > 0 && (
        <p>
          Holds that are known to have lost something: {lossCount}. Read the alert of each, and then confirm or void it
          by itself.
        </p>
      )}
      <Panel title="Suspended keys">
        <Table
          rows={keys.map((id) => ({ id }))}
          empty="No key is suspended."
          columns={[
            ['Name', ({ id }) => id, 'prose'],
            [
              'Action',
              ({ id }) => (
                <Confirm of={{ key: id }} what={`the key ${id}`}>
                  It then works again. If it was revoked after the backup, revoke it again instead.
                </Confirm>
              ),
            ],
          ]}
        />
      </Panel>
      <Panel title="Suspended holds" aside={holdCount > holds.length && `The first ${holds.length} of ${holdCount}`}>
        <Table
          rows={holds.map((id) => ({ id }))}
          empty="No hold is suspended."
          columns={[
            ['Authorization', ({ id }) => <Link page="authorizations" id={id} />, 'prose'],
            [
              'Action',
              ({ id }) => (
                <Confirm of={{ authorization: id }} what={`the hold ${id}`}>
                  It is then captured or expires when that is due, which may be at once. If it was voided after the
                  backup, void it again instead.
                </Confirm>
              ),
            ],
          ]}
        />
      </Panel>
    </>
  );
}

export function Recovery(): VNode {
  return (
    <>
      <Heading title="Recovery" />
      <p class="muted">
        A restore can undo a key's revocation or a hold's void, capture or review. So these wait for an admin after{' '}
        <code>holdbook recover</code>.
      </p>
      <Loaded from={useGet<RecoveryView>('/recovery')}>{(recovery) => <Suspended of={recovery} />}</Loaded>
    </>
  );
}
