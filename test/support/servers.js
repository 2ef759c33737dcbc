// One PostgreSQL and one Temporal server for the whole run. Each test file gets its own database and namespace.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startStack } from '../../cli/development/stack/index.js';
import { prepareDatabase } from '../../cli/migrate.js';
import { connect } from '../../store/database.js';
import { sql } from 'slonik';

export default async function startServers() {
  const folder = mkdtempSync(join(tmpdir(), 'holdbook-test-'));
  const stack = await startStack(folder);

  const admin = await connect(stack.databaseUrl);
  // No test kills this server.
  for (const setting of ['fsync', 'full_page_writes'])
    await admin.query(sql.unsafe`alter system set ${sql.identifier([setting])} = off`);
  await admin.query(sql.unsafe`select pg_reload_conf()`);
  await admin.query(sql.unsafe`create database migrated`);
  await admin.end();
  await prepareDatabase({ databaseUrl: stack.databaseUrl.replace(/postgres$/, 'migrated') });
  process.env.HOLDBOOK_TEST_SERVERS = JSON.stringify({ ...stack, folder });
  return async () => {
    await stack.stop();
    rmSync(folder, { recursive: true, force: true });
  };
}
