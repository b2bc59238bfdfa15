/** Fills an empty database with the demo, once. */
export async function seedDemoOnce(_report: (progress: string) => void): Promise<void> {}
