import type { Load, Measurement } from "../support/load";

export type Result = { list: Measurement; search: Measurement; order: Measurement; megabytes: number };

export const CATALOGUE_SIZE: number = 1000;
export const LOAD: Load = { clients: 16, seconds: 10 };
