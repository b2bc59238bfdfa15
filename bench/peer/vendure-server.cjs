// Runs under Node, in the folder that Vendure was installed in.
const { randomUUID } = require("node:crypto");
const { setTimeout: sleep } = require("node:timers/promises");
const vendure = require("@vendure/core");
const { populate } = require("@vendure/core/cli");
const sampleData = require("@vendure/create/assets/initial-data.json");

const settings = {
  apiOptions: { hostname: "127.0.0.1", port: Number(process.env.PORT) },
  authOptions: {
    tokenMethod: "bearer",
    superadminCredentials: { identifier: "benchmark", password: randomUUID() },
  },
  dbConnectionOptions: { type: "postgres", url: process.env.DATABASE_URL, synchronize: true },
  logger: new vendure.DefaultLogger({ level: vendure.LogLevel.Error }),
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  plugins: [vendure.DefaultSearchPlugin.init({})],
};

const instantPayment = {
  name: "Instant",
  handler: {
    code: vendure.dummyPaymentHandler.code,
    arguments: [{ name: "automaticSettle", value: "true" }],
  },
};

const initialData = { ...sampleData, collections: [], paymentMethods: [instantPayment] };

populate(() => vendure.bootstrap(settings), initialData, "catalogue.csv").then(async (app) => {
  await app.get(vendure.JobQueueService).start();
  const context = await app.get(vendure.RequestContextService).create({ apiType: "admin" });
  await app.get(vendure.SearchService).reindex(context);
  // The index can look full before this job has emptied and filled it again.
  const jobs = app.get(vendure.ConfigService).jobQueueOptions.jobQueueStrategy;
  while ((await jobs.findMany({ filter: { isSettled: { eq: false } } })).items.length > 0) await sleep(1000);
  console.log("populated");
});
