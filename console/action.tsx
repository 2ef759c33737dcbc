import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useId, useRef, useState } from 'preact/hooks';
import { refreshAll, toProblem, useMayAct, type Problem } from './api.js';
import { valuesOf } from './form.js';
import type { Query } from './route.js';

interface ActionProps {
  label: string;
  title: string;
  primary?: boolean;
  /** Whether it can be started now. An attempt whose outcome is unknown can be repeated regardless. */
  available?: boolean;
  /** The words on the button that does it, from what has been typed. */
  confirm: (values: Query) => string;
  send: (values: Query, key: string, form: HTMLFormElement) => Promise<unknown>;
  children: ComponentChildren | ((values: Query) => ComponentChildren);
}

const newKey = (): string => `console-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;

/** A button, and the dialog that asks before anything changes. Auditors see neither. */
export function Action({
  label,
  title,
  primary,
  available = true,
  confirm,
  send,
  children,
}: ActionProps): VNode | null {
  const [dialog, form, titleId] = [useRef<HTMLDialogElement>(null), useRef<HTMLFormElement>(null), useId()];
  const [open, setOpen] = useState(false);
  const [values, setValues] = useState<Query>({});
  // While its outcome is unknown, an attempt keeps its key and its values, so that trying again cannot do it twice.
  const [attempt, setAttempt] = useState<{ run: () => Promise<unknown>; busy: boolean }>();
  const [problem, setProblem] = useState<Problem>();
  const mounted = open || attempt !== undefined;
  useEffect(() => {
    if (!open) return;
    dialog.current?.showModal();
    if (form.current && !attempt) setValues(valuesOf(form.current));
  }, [open]);

  async function submit(element: HTMLFormElement): Promise<void> {
    const run = attempt?.run ?? send.bind(null, valuesOf(element), newKey(), element);
    const sending = run();
    setAttempt({ run, busy: true });
    const failure = await sending.then(() => undefined, toProblem);
    setProblem(failure);
    setAttempt(failure?.unknown ? { run, busy: false } : undefined);
    if (!failure) dialog.current?.close();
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
          aria-labelledby={titleId}
          onClose={() => {
            setOpen(false);
            if (!attempt) setProblem(undefined);
          }}
        >
          <form
            ref={form}
            onInput={({ currentTarget }) => setValues(valuesOf(currentTarget))}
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
                {attempt ? (attempt.busy ? 'Working…' : 'Try again') : confirm(values)}
              </button>
            </footer>
          </form>
        </dialog>
      )}
    </>
  );
}
