import { searchWord } from "../support/catalogue";
import {
  type Funroad,
  fetchProducts,
  finishJobs,
  launchFunroad,
  pay,
  startCheckout,
  stockShop,
} from "../support/funroad";
import { check, type Measurement, measure, measureWarm } from "../support/load";
import { residentMegabytes } from "../support/memory";
import { figure, printTable } from "../support/report";
import { CATALOGUE_SIZE, LOAD, type Result } from "./result";
import { measureVendure, VENDURE_VERSION } from "./vendure";

type FunroadResult = Result & { uncachedList: Measurement; paidOutPerSecond: number };

async function find(funroad: Funroad, query: string, term: string = ""): Promise<void> {
  const { items } = await fetchProducts(funroad, query);
  check(
    items.length === 24 && items.every((item) => item.name.toLowerCase().includes(term)),
    "The page is wrong",
  );
}

export async function measureFunroad(): Promise<FunroadResult> {
  await using funroad = await launchFunroad();
  const productIds = await stockShop(funroad, CATALOGUE_SIZE);
  const buy = async (sequence: number): Promise<void> =>
    pay(funroad, await startCheckout(funroad, productIds, sequence));
  await finishJobs(funroad);

  const list = await measureWarm(() => find(funroad, ""), LOAD);
  // A price limit that excludes nothing and never repeats keeps every answer out of the cache.
  const uncachedList = await measureWarm(
    (sequence) => find(funroad, `maxPrice=${1_000_000 + sequence}`),
    LOAD,
  );
  const search = await measureWarm(
    (sequence) => find(funroad, `q=${searchWord(sequence)}`, searchWord(sequence)),
    LOAD,
  );

  await measure(buy, { ...LOAD, seconds: 3 });
  await finishJobs(funroad);
  const began = performance.now();
  const order = await measure(buy, LOAD);
  await finishJobs(funroad);
  const paidOutPerSecond = (1000 * order.done) / (performance.now() - began);

  const megabytes = residentMegabytes(funroad.pid);
  await funroad.command("audit");
  return { list, uncachedList, search, order, paidOutPerSecond, megabytes };
}

function row(job: string, ours: Measurement, theirs: Measurement): (string | number)[] {
  const rate = ({ perSecond, p95 }: Measurement): string => `${figure(perSecond)} (${figure(p95)} ms)`;
  return [
    job,
    rate(ours),
    rate(theirs),
    `${figure(ours.perSecond / theirs.perSecond)}×`,
    ours.failed + theirs.failed,
  ];
}

export async function compareWithVendure(): Promise<void> {
  const vendure = await measureVendure();
  const funroad = await measureFunroad();
  const { paidOutPerSecond: paidOut } = funroad;
  printTable(
    ["Job, per second (p95)", "Funroad", `Vendure ${VENDURE_VERSION}`, "Ratio", "Failed"],
    [
      row("List 24 products", funroad.list, vendure.list),
      row("The same, missing Funroad's cache", funroad.uncachedList, vendure.list),
      row("Search", funroad.search, vendure.search),
      row("A guest's order, until it is paid", funroad.order, vendure.order),
      [
        "The same, until payouts and mails are done",
        paidOut,
        "",
        `${figure(paidOut / vendure.order.perSecond)}×`,
        "",
      ],
      ["Memory afterwards, MB", funroad.megabytes, vendure.megabytes, "", ""],
    ],
  );
}
