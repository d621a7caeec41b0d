import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { IndexRecord } from '../../format/record.js'
import { safeArchivePath, safePath, type Naming } from '../../paths/safe-names.js'
import type { Redactor } from '../../redact/redactor.js'
import { COMPANIONS } from '../transfer.js'

/** Today's redaction of all that is not a file's content. */
export interface Cleaner {
  /** A path as the target can hold it, with no secret in its names. */
  path: (path: string) => string
  /** Leaves the paths as they are. */
  record(record: IndexRecord): Promise<IndexRecord>
}

/** Text that people or jobs wrote, which the config's patterns apply to as they do to a log. */
const PROSE = new Set(['title', 'jobs', 'reason'])
/** What records are told apart, dated and checked by. A pattern for 40 hex digits must not blank a commit. */
const KEPT = new Set([
  ...['ci', 'repo', 'id', 'outcome', 'type', 'commit', 'build_commit', 'status', 'common_status', 'began', 'started'],
  ...['ended', 'locations', 'adopted', 'files', 'redactions', 'findings', 'parts', 'retry', 'path'],
])
const MOST_REMEMBERED = 20_000

export function cleaner(redactor: Redactor, naming: Naming): Cleaner {
  const name = remembering((text) => redactor.text(text))
  const prose = remembering(async (text) =>
    String(await buffer(redactor.stream(Readable.from([Buffer.from(text)]), 'log', () => undefined))),
  )

  async function clean(value: unknown, isProse: boolean): Promise<unknown> {
    if (typeof value === 'string') return isProse ? prose(value) : name(value)
    if (Array.isArray(value)) return Promise.all(value.map((item) => clean(item, isProse)))
    if (typeof value !== 'object' || value === null) return value
    const entries: [string, unknown][] = []
    for (const [key, inner] of Object.entries(value))
      entries.push([key, KEPT.has(key) ? inner : await clean(inner, key !== 'url' && (isProse || PROSE.has(key)))])
    return Object.fromEntries(entries)
  }

  return {
    path: (path) => (COMPANIONS.test(path) ? safePath : safeArchivePath)(path.split('/').map(name).join('/'), naming),
    record: async (record) => (await clean(record, false)) as IndexRecord,
  }
}

/** Most names and texts come again and again. */
function remembering<T>(work: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>()
  return (text) => {
    if (results.size > MOST_REMEMBERED) results.clear()
    const result = results.get(text) ?? work(text)
    results.set(text, result)
    return result
  }
}
