// The names that programs are written against: routes, fields, codes, commands, flags and metrics.

/** Every command, with its flags and their choices, as `--help` lists them. */
export async function readFlags(installation, command = []) {
  const help = await installation.cli(...command, '--help');
  const items = (heading) =>
    (new RegExp(`^${heading}:\\n((?: .*\\n?)*)`, 'm').exec(help)?.[1] ?? '').split(/^ {2}(?=\S)/m).filter(Boolean);
  const flags = items('Options').flatMap((item) => {
    const [usage] = item.split(/ {2}|\n/);
    const choices = /choices:([^)]*?)(default:|\))/.exec(item)?.[1].match(/[\w-]+/g) ?? [];
    return usage
      .match(/-[\w-]+/g)
      .flatMap((flag) => [
        `${flag}${usage.includes('<') ? ' <value>' : ''}`,
        ...choices.map((each) => `${flag} ${each}`),
      ]);
  });
  const names = flags.map((flag) => [...command, flag].join(' '));
  for (const name of items('Commands').map((item) => /^[\w-]+/.exec(item)[0]))
    if (name !== 'help') names.push(...(await readFlags(installation, [...command, name])));
  return names;
}

export async function readMetrics({ api, worker, key }) {
  const headers = { authorization: `Bearer ${key}` };
  const texts = await Promise.all(
    [api, worker].map(async ({ url }) => (await fetch(`${url}/metrics`, { headers })).text()),
  );
  return [...new Set(texts.join('').match(/(?<=^# TYPE )holdbook_.*/gm))].sort();
}

/** What some schemas allow between them, however they are named, nested and combined. */
function outline(document, schemas) {
  const resolved = (schema) =>
    schema.$ref
      ? resolved(
          schema.$ref
            .split('/')
            .slice(1)
            .reduce((node, name) => node[name], document),
        )
      : schema;
  const alternatives = (given) => {
    const { anyOf, oneOf, allOf = [], ...own } = resolved(given);
    const merged = allOf.map(resolved).reduce(
      (all, part) => ({
        ...all,
        ...part,
        properties: { ...all.properties, ...part.properties },
        required: [...(all.required ?? []), ...(part.required ?? [])],
      }),
      own,
    );
    return (anyOf ?? oneOf)?.flatMap(alternatives) ?? [merged];
  };
  const all = schemas.flatMap(alternatives);
  const objects = all.filter(({ properties }) => properties);
  const children = {};
  for (const { properties, items, additionalProperties: values } of all)
    for (const [name, child] of Object.entries({ ...properties, '[]': items, '*': values }))
      if (typeof child === 'object') (children[name] ??= []).push(child);
  const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  return {
    children,
    types: all.flatMap(({ type = 'anything', nullable }) => [type, nullable ? 'null' : []].flat()),
    values: all.flatMap((schema) => valuesOf(schema) ?? []),
    open: all.some((schema) => !valuesOf(schema) && schema.type !== 'null'),
    required: Object.keys(children).filter(
      (name) => objects.length > 0 && objects.every(({ required }) => required?.includes(name)),
    ),
  };
}

/** The schemas of what each route is sent and what it answers. All errors count as one answer. */
function routesOf({ paths }) {
  const schemasIn = (message) => Object.values(message?.content ?? {}).map(({ schema }) => schema);
  const routes = {};
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters = [], requestBody, responses }] of Object.entries(methods)) {
      const named = ({ in: place, name }) => `${place} ${place === 'header' ? name.toLowerCase() : name}`;
      const properties = Object.fromEntries(parameters.map((each) => [named(each), each.schema]));
      const parts = {
        parameters: [{ properties, required: parameters.filter(({ required }) => required).map(named) }],
        body: schemasIn(requestBody),
      };
      for (const [status, response] of Object.entries(responses))
        (parts[status < '3' ? `answer ${status}` : 'answer on error'] ??= []).push(...schemasIn(response));
      routes[`${method.toUpperCase()} ${path}`] = parts;
    }
  }
  return routes;
}

/** Each way in which a program that keeps to the released OpenAPI document could fail against today's. */
export function breaks(released, today) {
  const without = (some, others) => some.filter((each) => !others.includes(each));
  function compare(path, oldSchemas, newSchemas, isAnswer) {
    if (oldSchemas.length === 0) return [];
    const [was, is] = [outline(released, oldSchemas), outline(today, newSchemas)];
    // A request must take all that it took. An answer must give all that it gave, in no other type.
    const [narrow, wide] = isAnswer ? [is, was] : [was, is];
    const integer = wide.types.includes('number') ? ['integer'] : [];
    const types = wide.types.includes('anything') ? [] : without(narrow.types, [...wide.types, ...integer]);
    return [
      ...types.map((type) => `${path} can ${isAnswer ? 'now' : 'no longer'} be of type ${type}`),
      ...(is.open ? [] : without(was.values, is.values)).map((value) => `${path} can no longer be ${value}`),
      ...(!isAnswer && was.open && !is.open ? [`${path} now takes only some values`] : []),
      ...without(wide.required, narrow.required)
        .filter((name) => is.children[name])
        .map((name) => `${path}.${name} is now ${isAnswer ? 'optional' : 'required'}`),
      ...Object.entries(was.children).flatMap(([name, child]) =>
        is.children[name] ? compare(`${path}.${name}`, child, is.children[name], isAnswer) : `${path}.${name} is gone`,
      ),
    ];
  }
  const routes = routesOf(today);
  return Object.entries(routesOf(released)).flatMap(([route, parts]) =>
    routes[route]
      ? Object.entries(parts).flatMap(([part, schemas]) =>
          routes[route][part]
            ? compare(`${route} ${part}`, schemas, routes[route][part], part.startsWith('answer'))
            : `${route} ${part} is gone`,
        )
      : `${route} is gone`,
  );
}
