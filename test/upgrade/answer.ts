// Comparing an answer with the one that a release gave.

/** Stands in a saved answer for a value that differs from run to run, such as a new id or the time. */
const any = (value) => `<any ${typeof value}>`;
const isObject = (value) => typeof value === 'object' && value !== null;
const mapValues = (object, map) =>
  Array.isArray(object)
    ? object.map(map)
    : Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));

/** What two runs of one release agree on. */
export function agreed(first, second) {
  if (!isObject(first)) return first === second ? first : any(first);
  return mapValues(first, (value, name) => agreed(value, second[name]));
}

/** Only the fields, for an answer whose values depend on the day. */
export function shapeOf(value, name = '') {
  if (value === null || name === 'columns') return value;
  return isObject(value) ? mapValues(value, shapeOf) : any(value);
}

/** Each way in which an answer falls short of the saved one. It may have more fields, and a table more columns. */
export function differences(saved, given, path = '') {
  if (!isObject(saved) || !isObject(given))
    return saved === given || saved === any(given)
      ? []
      : [`${path} was ${JSON.stringify(saved)}, and is ${JSON.stringify(given) ?? 'missing'}`];
  if (path.endsWith('.columns'))
    return saved.filter((name) => !given.includes(name)).map((name) => `${path} lacks ${name}`);
  if (Array.isArray(saved) && saved.length !== given.length)
    return [`${path} had ${saved.length} items, and has ${given.length}`];
  return Object.keys(saved).flatMap((name) => differences(saved[name], given[name], `${path}.${name}`));
}

/** Asks an installation what the release was asked in one phase, in order, and lists what it answers otherwise. */
export async function deviations(installation, { exchanges }, phase) {
  const wanted = exchanges.filter((exchange) => exchange.phase === phase);
  if (wanted.length === 0) throw new Error(`The fixture has no phase "${phase}".`);
  const found = [];
  for (const { request, answer } of wanted) {
    const label =
      request.http ?? [request.client, request.args?.[0], request.cli, request.temporal].flat().join(' ').trim();
    found.push(...differences(answer, await installation.ask(request), `${label}: answer`));
  }
  return found;
}
