import { searchWord } from "./support/catalogue";
import { fetchProducts, launchFunroad, pay, SHOP, startCheckout, stockShop } from "./support/funroad";
import { check, measure, type Task } from "./support/load";
import { residentMegabytes } from "./support/memory";
import { printTable } from "./support/report";

const MINUTES: number = 10;

export async function measureMemoryUnderLoad(): Promise<void> {
  await using funroad = await launchFunroad();
  const productIds = await stockShop(funroad, 1000);

  async function view(path: string): Promise<void> {
    const response = await fetch(funroad.url + path);
    check((await response.text()).includes("</html>") && response.ok, `${path} answered ${response.status}`);
  }

  // Orders change stock, so product pages are dropped and rendered again all the time.
  const visit: Task = async (sequence) => {
    await view("/");
    await fetchProducts(funroad, "");
    await fetchProducts(funroad, `q=${searchWord(sequence)}`);
    await view(`/tenants/${SHOP}/products/${productIds[sequence % productIds.length]}`);
    await pay(funroad, await startCheckout(funroad, productIds, sequence));
  };

  const rows = [];
  for (let minute = 1; minute <= MINUTES; minute++) {
    const { done, failed } = await measure(visit, { clients: 16, seconds: 60 });
    rows.push([minute, done, failed, residentMegabytes(funroad.pid)]);
  }
  printTable(["Minute", "Visits", "Failed", "Memory, MB"], rows);
}
