-- The posting path's reads. Each function does in one round trip what needs several statements.

-- Locks authorizations in id order. The clock and the answers are read afterwards, so they are newer than any wait.
-- The first row has the answers, and each further one an authorization.
create function holdbook.begin_batch(ids text[], scopes text[], keys text[])
returns table (now timestamptz, answers json, auth holdbook.authorizations) language plpgsql as $$
declare
  locked holdbook.authorizations[];
begin
  -- A process that freezes while it holds a hot account must not stop the others for long. Plans are cached, so
  -- sequential scans are off: one chosen while the tables are small would be kept.
  perform set_config('idle_in_transaction_session_timeout', '5s', true), set_config('enable_seqscan', 'off', true),
    set_config('jit', 'off', true), set_config('plan_cache_mode', 'force_generic_plan', true);
  locked := array(select a from holdbook.authorizations as a where id = any(ids) order by id for no key update);
  return query select clock_timestamp(), coalesce(json_agg(answer), '[]'), null::holdbook.authorizations
    from unnest(scopes, keys) as wanted (scope, key) cross join lateral (
      select scope, key, fingerprint, outcome from holdbook.answers where scope = wanted.scope and key = wanted.key limit 1
    ) as answer;
  return query select null::timestamptz, null::json, a from unnest(locked) as a;
end $$;

-- Makes the first-use accounts that do not exist yet, then locks in one order for everyone, so that postings cannot deadlock.
create function holdbook.lock_accounts(codes text[], first_use json) returns setof holdbook.accounts language plpgsql as $$
begin
  -- Without the test, every attempt would use up an account number.
  insert into holdbook.accounts (id, code, type, currency, memo, system)
  select id, code, type, currency, memo, system from json_populate_recordset(null::holdbook.accounts, first_use) as wanted
  where (select true from holdbook.accounts where code = wanted.code) is null order by code
  on conflict (code) do nothing;
  return query select * from holdbook.accounts where code = any(codes) order by id for no key update;
end $$;
