import type { ClientBase, Pool } from "pg";

// An ID starts with its kind's prefix and sorts by age, so a list is a range of the primary key.
const TABLES: string = `
  select pg_advisory_xact_lock(hashtext('funroad.sandbox'));
  create schema if not exists sandbox;

  create table if not exists sandbox.objects (
    id text collate "C" primary key,
    parent text collate "C",
    version integer not null,
    due_at timestamptz,
    data json not null
  );
  create index if not exists objects_parent on sandbox.objects (parent, id) where parent is not null;
  create index if not exists objects_due on sandbox.objects (due_at) where due_at is not null;

  create table if not exists sandbox.events (
    id text collate "C" primary key,
    type text not null,
    object_id text not null,
    payload text not null,
    status text not null default 'waiting',
    attempts integer not null default 0,
    due_at timestamptz not null default now()
  );
  create index if not exists events_due on sandbox.events (due_at) where status = 'waiting';

  create table if not exists sandbox.replies (
    key text collate "C" primary key,
    fingerprint text not null,
    status integer not null,
    body text not null,
    created_at timestamptz not null default now()
  );
  create index if not exists replies_age on sandbox.replies (created_at);
`;

/** They are no migration, so that a live marketplace never has them. */
export async function createSandboxSchema(database: Pool | ClientBase): Promise<void> {
  // Even `if not exists` locks a table, which could deadlock with a sandbox that is serving.
  const { rows } = await database.query("select to_regclass('sandbox.replies_age') is not null as made");
  if (!rows[0].made) await database.query(TABLES);
}
