export const DEMO_PASSWORD: string = "funroad-demo";
export const DEMO_EMAILS = {
  buyer: "buyer@example.com",
  seller: "seller@example.com",
  admin: "admin@example.com",
} as const;
