import { DEMO_PASSWORD } from "@/cli/demo/accounts";
import {
  type Funroad,
  finishJobs,
  launchFunroad,
  pay,
  SHOP,
  signIn,
  startCheckout,
  stockShop,
} from "./support/funroad";
import { check, type Load, measure, type Task } from "./support/load";
import { figure, printTable } from "./support/report";

const SIZES: number[] = [1000, 100_000];
const LOAD: Load = { clients: 1, seconds: 15, atMost: 200 };

async function signInAsOwner(funroad: Funroad): Promise<string> {
  const owner = "select email from users where id = (select owner_id from tenants where slug = $1)";
  return signIn(funroad, (await funroad.database.query(owner, [SHOP])).rows[0].email, DEMO_PASSWORD);
}

/** The upkeep that a rush of orders leaves behind is finished first, so that only their number is measured. */
async function growTo(funroad: Funroad, size: number, buy: Task): Promise<void> {
  console.error(`Placing orders until there are ${figure(size)}.`);
  const [{ count }] = (await funroad.database.query("select count(*)::int from orders")).rows;
  const { failed } = await measure(buy, { clients: 16, seconds: Infinity, atMost: size - count });
  if (failed > 0) console.error(`${figure(failed)} of them failed.`);
  await finishJobs(funroad);
  await funroad.database.query("vacuum analyze");
  await funroad.database.query("checkpoint");
}

/** A whole round comes first: cold code at the first size would make the growth look smaller than it is. */
async function p95Of(task: Task): Promise<number> {
  await measure(task, LOAD);
  return (await measure(task, LOAD)).p95;
}

/** Every order is a real one, in one shop, from checkout to payout. */
export async function measureOrderCounts(): Promise<void> {
  await using funroad = await launchFunroad();
  const productIds = await stockShop(funroad, 1000);
  const cookie = await signInAsOwner(funroad);

  const buy: Task = async (sequence) => pay(funroad, await startCheckout(funroad, productIds, sequence));
  const view =
    (path: string): Task =>
    async () => {
      const response = await fetch(`${funroad.url}/dashboard/${SHOP}${path}`, {
        headers: { cookie },
        redirect: "manual",
      });
      check(
        (await response.text()).includes("</html>") && response.ok,
        `${path} answered ${response.status}`,
      );
    };
  const tasks = {
    "Dashboard: overview": view(""),
    "Dashboard: sales": view("/sales"),
    "Dashboard: payouts": view("/payouts"),
    "Checkout, until paid": buy,
  };

  const p95s = new Map<string, number[]>();
  for (const size of SIZES) {
    await growTo(funroad, size, buy);
    for (const [name, task] of Object.entries(tasks))
      p95s.set(name, [...(p95s.get(name) ?? []), await p95Of(task)]);
  }

  printTable(
    ["p95 in ms, one client", ...SIZES.map((size) => `${figure(size)} orders`), "Growth"],
    [...p95s].map(([name, [few = 0, many = 0]]) => [name, few, many, `${figure(many / few)}×`]),
  );
}
