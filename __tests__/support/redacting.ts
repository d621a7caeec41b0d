import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { createRedactor } from '../../src/redact/redactor.js'
import { compilePython } from '../../src/regex/translate.js'

export function redactorWith({ secrets = {}, allow = undefined, knownValues = [], ...options } = {}) {
  const compiled = Object.entries(secrets).map(([name, source]) => [name, compilePython(source)])
  return createRedactor(
    { secrets: Object.fromEntries(compiled), allow: allow && compilePython(allow), knownValues },
    options,
  )
}

const usual = redactorWith()

/** Redacts a file that arrives in these chunks. */
export async function redact(input: string | Buffer | Buffer[], { redactor = usual, kind = 'log' } = {}) {
  const chunks = Array.isArray(input) ? input : [Buffer.from(input)]
  const findings = []
  const bytes = await buffer(redactor.stream(Readable.from(chunks), kind, (finding) => findings.push(finding)))
  return { bytes, text: bytes.toString(), findings }
}

/** The stretches of eight characters of a secret that a text still shows. */
export function remains(text: string, secret: string) {
  return Array.from({ length: secret.length - 7 }, (_, at) => secret.slice(at, at + 8)).filter((part) =>
    text.includes(part),
  )
}
