// A backup of a database that is in use, and its restore. Both cut every connection, as a crash would.
import pg from 'pg';

async function asAdmin(url: string, ...statements: string[]): Promise<void> {
  const admin = new pg.Client(url.replace(/\/\w+(?=\?|$)/, '/postgres'));
  await admin.connect();
  try {
    for (const statement of statements) await admin.query(statement);
  } finally {
    await admin.end();
  }
}

/** Returns the function that restores it, until the next backup replaces it. */
export async function backUp(url: string): Promise<() => Promise<void>> {
  const name = new URL(url).pathname.slice(1);
  await asAdmin(
    url,
    `alter database ${name} allow_connections false`,
    `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${name}'`,
    `drop database if exists ${name}_backup`,
    `create database ${name}_backup template ${name}`,
    `alter database ${name} allow_connections true`,
  );
  return () =>
    asAdmin(
      url,
      `alter database ${name} allow_connections false`,
      `drop database ${name} with (force)`,
      `create database ${name} template ${name}_backup`,
    );
}
