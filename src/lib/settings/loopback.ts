/** Whether a host name or address reaches this machine alone. */
export function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|::1|\[::1\])$/.test(hostname);
}
