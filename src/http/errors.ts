/** A fault that may pass. */
export class TransientError extends Error {}

/** The service asks us to slow down. */
export class Throttled extends TransientError {
  constructor(
    message: string,
    /** In milliseconds, when the service said. */
    readonly retryAfter: number | undefined,
  ) {
    super(message)
  }
}

/** An answer that asking again now would not change. */
export class HttpError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message)
  }
}

export function isGone(error: unknown): error is HttpError {
  return error instanceof HttpError && (error.status === 404 || error.status === 410)
}

/** For `.catch()`: what the service does not have gives `undefined`. */
export function ifGone(error: unknown): undefined {
  if (isGone(error)) return undefined
  throw error
}
