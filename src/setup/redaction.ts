import type { ConfigPatterns } from '../redact/config-patterns.js'
import { createRedactor, NO_REDACTION, type Redactor } from '../redact/redactor.js'
import { printable } from '../wording.js'

export function redactorFor(patterns: ConfigPatterns, knownValues: string[], sanitize: boolean): Redactor {
  return sanitize ? createRedactor({ ...patterns, knownValues }) : NO_REDACTION
}

/** Makes any message fit to show: one line with no control character and no secret, even where `sanitize` is off. */
export function messageCleaner(knownValues: string[]): (message: string) => string {
  const redactor = createRedactor({ secrets: {}, knownValues })
  return (message) => printable(redactor.text(message))
}
