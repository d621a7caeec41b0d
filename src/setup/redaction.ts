import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { ConfigPatterns } from '../redact/config-patterns.js'
import { createRedactor, NO_REDACTION, type Redactor } from '../redact/redactor.js'
import { printable } from '../base/wording.js'

export function redactorFor(patterns: ConfigPatterns, knownValues: string[], sanitize: boolean): Redactor {
  if (!sanitize) return NO_REDACTION
  // The bundle's files lie side by side.
  const secondCore = { workerFile: join(import.meta.dirname, 'worker.js'), after: 4e6 }
  return createRedactor({ ...patterns, knownValues }, availableParallelism() > 1 ? { secondCore } : {})
}

/** Makes any message fit to show: one line with no control character and no secret, even where `sanitize` is off. */
export function messageCleaner(knownValues: string[]): (message: string) => string {
  const redactor = createRedactor({ secrets: {}, knownValues })
  return (message) => printable(redactor.text(message))
}
