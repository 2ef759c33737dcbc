// A payment's commands: those that are not yet done, and all that it has had.
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { AuthorizationView, CommandView } from '../../domain/payment/view.js';
import { List, Panel, Table } from '../panel.js';
import { Badge, Figure, Time, words } from '../value.js';

const REREAD_MILLISECONDS = 5000;

const NAMES: Partial<Record<string, string>> = { autoCapture: 'Automatic capture', unknown: 'Not recorded' };
const CHANNELS = { http: 'HTTP', start: "A workflow's input", signal: 'Signal', update: 'Update' };

const nameOf = ({ type }: { type: string }): string => NAMES[type] ?? words(type);

export function PendingCommands({ of: { pendingCommands, currency } }: { of: AuthorizationView }): VNode | null {
  // A command that is accepted, or tried again, makes no event that would bring the page up to date.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || dispatchEvent(new Event('live')), REREAD_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  if (pendingCommands.length === 0) return null;
  return (
    <Panel title="Pending commands">
      <p class="notice">These were accepted, and Holdbook will carry them out in this order. Do not send them again.</p>
      <Table
        rows={pendingCommands}
        empty=""
        columns={[
          ['Received', ({ receivedAt }) => <Time at={receivedAt} />],
          ['Command', nameOf],
          ['Amount', ({ amount }) => amount && <Figure of={amount} currency={currency} />, 'figure'],
          ['Attempts', ({ attempts }) => (attempts === 0 ? 'Not sent yet' : String(attempts)), 'figure'],
          ['Last error', ({ lastError }) => lastError, 'prose'],
        ]}
      />
    </Panel>
  );
}

export function CommandList({ path, currency }: { path: string; currency: string }): VNode {
  return (
    <Panel title="Commands">
      <List<CommandView>
        path={`${path}/commands`}
        empty="Only its processor has told of this payment."
        columns={[
          ['Received', ({ receivedAt }) => <Time at={receivedAt} />],
          ['Command', nameOf],
          ['Amount', ({ amount }) => amount && <Figure of={amount} currency={currency} />, 'figure'],
          ['Status', ({ status }) => <Badge of={status} />],
          ['Why', ({ detail }) => detail, 'prose'],
          ['Key', ({ key }) => key, 'prose'],
          ['Sent by', ({ actor }) => actor.keyName],
          ['Channel', ({ channel }) => channel && CHANNELS[channel]],
        ]}
      />
    </Panel>
  );
}
