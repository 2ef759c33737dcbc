-- Capture by the clock, splits named at the hold, refunds to a wallet, chargebacks from splits, and confined keys.
lock holdbook.authorizations;

alter table holdbook.authorizations
  add auto_capture text, -- As it was asked for.
  add capture_at timestamptz, -- Null once the automatic capture has been made or refused.
  add shares jsonb,
  add extensions integer,
  add meant_long boolean; -- It was extended, or asked to live longer than usual.

alter table holdbook.refunds add terms jsonb;
alter table holdbook.disputes add shares jsonb; -- Null if the merchant bears its chargebacks alone.
alter table holdbook.api_keys add scope jsonb;
