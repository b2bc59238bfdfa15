/** Everything that a cart on another site rejects with. */
export class FunroadError extends Error {
  override name: string = "FunroadError";

  constructor(
    /**
     * `unreachable`, `bad_answer`, `invalid_url`, `empty_cart`, or the code of the marketplace's refusal, such as
     * `not_found`, `out_of_stock` or `price_changed`.
     */
    readonly code: string,
    message: string,
    /** The marketplace's problem document, where it sent one. */
    readonly problem?: { status: number; total?: number },
  ) {
    super(message);
  }
}
