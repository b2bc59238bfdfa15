import { Client } from "pg";
import { AppError, messageOf } from "../errors";

/** A connection of its own, outside the pool, for work that comes before the pool or holds a lock. */
export async function connectTo(databaseUrl: string): Promise<Client & AsyncDisposable> {
  const client = new Client({ connectionString: databaseUrl, connectionTimeoutMillis: 10_000 });
  client.on("error", () => {});
  try {
    await client.connect();
  } catch (error) {
    const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    const message = `Cannot use the database at ${client.host}:${client.port} (${reason}). Check DATABASE_URL, and that PostgreSQL is running.`;
    throw new AppError(503, "no_database", message);
  }
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.end() });
}

export async function hasTable(client: Client, name: string): Promise<boolean> {
  return (await client.query("select to_regclass($1) is not null as found", [name])).rows[0].found;
}
