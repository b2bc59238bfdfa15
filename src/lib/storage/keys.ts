export function isStorageKey(key: string): boolean {
  return /^[\w-]+([./][\w-]+)*$/.test(key);
}

export function checkedKey(key: string): string {
  if (!isStorageKey(key)) throw new Error(`Not a storage key: ${key}`);
  return key;
}
