/** Such as `12,500`, for English sentences. Not through `Intl`, whose first use holds up a phone for a tenth of a second. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
