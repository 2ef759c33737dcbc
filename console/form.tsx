import type { ComponentChildren, VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { request, SessionContext, toProblem } from './api.js';
import { setQuery, type Query } from './route.js';
import { words } from './value.js';

export function valuesOf(form: HTMLFormElement): Query {
  return Object.fromEntries(
    [...new FormData(form)].flatMap(([name, value]) =>
      typeof value === 'string' && value.trim() !== '' ? [[name, value.trim()]] : [],
    ),
  );
}

interface FieldProps {
  label: string;
  name: string;
  value?: string | undefined;
  required?: boolean;
}

export function Field({
  label,
  name,
  value = '',
  required,
  type = 'text',
  hint,
  initial,
  pattern,
}: FieldProps & {
  type?: 'text' | 'search' | 'date' | 'month' | 'datetime-local' | 'password' | 'file';
  hint?: string;
  /** Unlike `value`, a change to it leaves what has been typed. */
  initial?: string;
  pattern?: string;
}): VNode {
  const attributes = {
    name,
    type: type as 'text',
    required,
    placeholder: hint,
    pattern,
    title: pattern && hint,
    step: type === 'datetime-local' ? 1 : undefined,
  };
  return (
    <label>
      {label}
      <input key={value} {...attributes} defaultValue={initial ?? value} autocomplete="off" spellcheck={false} />
    </label>
  );
}

export function Choice({
  label,
  name,
  value,
  options,
  blank,
  verbatim,
  names,
  required,
}: FieldProps & {
  options: readonly string[];
  blank?: string;
  verbatim?: boolean;
  names?: ReadonlyMap<string, string>;
}): VNode {
  return (
    <label>
      {label}
      <select key={value} name={name} required={required}>
        {blank !== undefined && <option value="">{blank}</option>}
        {options.map((option) => (
          <option value={option} {...{ defaultSelected: option === value }}>
            {names?.get(option) ?? (verbatim ? option : words(option))}
          </option>
        ))}
      </select>
    </label>
  );
}

export function PeriodFields({ query }: { query: Query }): VNode {
  return (
    <>
      <Field label="From" name="from" type="date" value={query.from} />
      <Field label="To" name="to" type="date" value={query.to} />
    </>
  );
}

export function ProcessorChoice({ query }: { query: Query }): VNode {
  const options = ['wallet', ...useContext(SessionContext).processors];
  return <Choice label="Processor" name="processor" blank="Any" verbatim options={options} value={query.processor} />;
}

export function MetadataField({ query }: { query: Query }): VNode {
  return <Field label="Metadata" name="metadata" hint="key=value" pattern="[^=]+=.+" value={query.metadata} />;
}

/** Turns what was typed into that field into the API's filter. */
export function withMetadata({ metadata, ...query }: Query): Query {
  const [, key, value] = /^([^=]+)=(.+)$/s.exec(metadata ?? '') ?? [];
  return key === undefined ? query : { ...query, [`metadata.${key.trim()}`]: value?.trim() };
}

/** Puts its fields into the URL. A choice applies at once, and typed text with Enter. */
export function Filters({ children }: { children: ComponentChildren }): VNode {
  return (
    <form
      class="filters"
      onChange={({ target, currentTarget }) =>
        target instanceof HTMLSelectElement && currentTarget.reportValidity() && setQuery(valuesOf(currentTarget))
      }
      onSubmit={(event) => {
        event.preventDefault();
        setQuery(valuesOf(event.currentTarget));
      }}
    >
      {children}
      <button>Apply</button>
    </form>
  );
}

/** A plain link could not carry the key. */
export function Download({ path, name }: { path: string; name: string }): VNode {
  const [problem, setProblem] = useState('');
  async function save(): Promise<void> {
    const href = URL.createObjectURL(await (await request(path)).blob());
    Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click();
    URL.revokeObjectURL(href);
    setProblem('');
  }
  return (
    <span>
      {problem && (
        <span class="problem" role="alert">
          {problem}{' '}
        </span>
      )}
      <button onClick={() => void save().catch((error: unknown) => setProblem(toProblem(error).message))}>
        Download CSV
      </button>
    </span>
  );
}
