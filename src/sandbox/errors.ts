type Status = 400 | 401 | 403 | 404 | 409 | 500 | 503;
type Details = { type?: "api_error" | "idempotency_error"; code?: string; param?: string };

/** An error in the form that Stripe answers with. */
export class ApiError extends Error {
  constructor(
    readonly status: Status,
    message: string,
    private readonly details: Details = {},
  ) {
    super(message);
  }

  get body(): string {
    return JSON.stringify({
      error: { type: "invalid_request_error", message: this.message, ...this.details },
    });
  }
}

export function invalid(message: string, details?: Details): ApiError {
  return new ApiError(400, message, details);
}
