import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem, refreshAll, toProblem, useMayAct } from './api.js';
import { valuesOf } from './form.js';
import type { Query } from './route.js';

interface ActionProps {
  label: string;
  title: string;
  primary?: boolean;
  wide?: boolean;
  /** Whether it can be started now. An attempt whose outcome is unknown can be repeated regardless. */
  available?: boolean;
  /** For what could be done twice: a name under which such an attempt outlives the page. */
  remember?: string;
  /** The words on the button that does it, from what has been typed. */
  confirm: (values: Query) => string;
  send: (values: Query, key: string, form: HTMLFormElement) => Promise<unknown>;
  /** When a field changes, or the dialog is left without an attempt to repeat. */
  onChange?: () => void;
  children: ComponentChildren | ((values: Query) => ComponentChildren);
}

interface Attempt {
  key: string;
  values: Query;
  busy?: boolean;
}

/** What `send` gives if it has done only a first step. */
export const STAY_OPEN = Symbol();

const newKey = (): string => `console-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;

/** A button, and the dialog that asks before anything changes. Auditors see neither. */
export function Action({
  label,
  title,
  primary,
  wide,
  available = true,
  remember,
  confirm,
  send,
  onChange,
  children,
}: ActionProps): VNode | null {
  const [dialog, form, titleId] = [useRef<HTMLDialogElement>(null), useRef<HTMLFormElement>(null), useId()];
  const [open, setOpen] = useState(false);
  const [values, setValues] = useState<Query>({});
  // While its outcome is unknown, an attempt keeps its key and its values, so that trying again cannot do it twice.
  const [attempt, setAttempt] = useState(
    () => (JSON.parse(sessionStorage.getItem(remember ?? '') ?? 'null') as Attempt | null) ?? undefined,
  );
  const [problem, setProblem] = useState<Problem>();
  const mounted = open || attempt !== undefined;
  useEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  // What is sent is what the button says, so the button follows the fields however they change.
  useLayoutEffect(() => {
    const shown = form.current && !attempt ? valuesOf(form.current) : values;
    if (JSON.stringify(shown) !== JSON.stringify(values)) setValues(shown);
  });

  async function submit(element: HTMLFormElement): Promise<void> {
    const current = attempt ?? { key: newKey(), values };
    if (remember) sessionStorage.setItem(remember, JSON.stringify(current));
    setAttempt({ ...current, busy: true });
    const outcome = await send(current.values, current.key, element).catch(toProblem);
    const failure = outcome instanceof Problem ? outcome : undefined;
    if (remember && !failure?.unknown) sessionStorage.removeItem(remember);
    setProblem(failure);
    setAttempt(failure?.unknown ? current : undefined);
    setOpen(failure !== undefined || outcome === STAY_OPEN);
    refreshAll();
  }

  if (!useMayAct() || !(available || mounted)) return null;
  return (
    <>
      <button class={primary ? 'primary' : undefined} onClick={() => setOpen(true)}>
        {label}
        {attempt && !open && ' (outcome unknown)'}
      </button>
      {mounted && (
        <dialog
          ref={dialog}
          class={wide ? 'wide' : undefined}
          aria-labelledby={titleId}
          onClose={() => {
            setOpen(false);
            if (attempt) return;
            setProblem(undefined);
            onChange?.();
          }}
        >
          <form
            ref={form}
            onInput={({ currentTarget }) => {
              setValues(valuesOf(currentTarget));
              onChange?.();
            }}
            onSubmit={(event) => {
              event.preventDefault();
              if (!attempt?.busy) void submit(event.currentTarget);
            }}
          >
            <h2 id={titleId}>{title}</h2>
            <fieldset disabled={attempt !== undefined}>
              {typeof children === 'function' ? (children as (given: Query) => ComponentChildren)(values) : children}
            </fieldset>
            {problem && (
              <p class="problem" role="alert">
                {problem.message}
                {problem.unknown && ' Trying again is safe: it cannot happen twice.'}
              </p>
            )}
            <footer>
              <button type="button" onClick={() => dialog.current?.close()}>
                {attempt ? 'Close' : 'Cancel'}
              </button>
              <button class="primary" aria-disabled={attempt?.busy}>
                {attempt ? (attempt.busy ? 'Working…' : `Try again: ${confirm(attempt.values)}`) : confirm(values)}
              </button>
            </footer>
          </form>
        </dialog>
      )}
    </>
  );
}
