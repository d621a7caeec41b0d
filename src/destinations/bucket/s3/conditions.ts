import pLimit from 'p-limit'
import { HttpError } from '../../../http/errors.js'
import type { Headers } from '../../../http/transport.js'

/** An MD5 that nothing has. */
const NO_VERSION = `"${'0'.repeat(32)}"`

export interface Write {
  /** Sends it with these conditions, and gives the new ETag. */
  send(conditions: Headers): Promise<string>
  /** The ETag of what is there now. */
  current(): Promise<string | undefined>
  replaces: string | undefined
  /** Whether it completes an upload in parts, where Ceph and R2 ignore conditions that they otherwise keep. */
  inParts: boolean
}

/** S3 answers 404 to `If-Match` where there is no object, and 409 while another write to the key is under way. */
const ifUnmet = (error: unknown): undefined => {
  if (error instanceof HttpError && [404, 409, 412].includes(error.status)) return undefined
  throw error
}

const isRefusal = (error: unknown): boolean => error instanceof HttpError && [400, 501].includes(error.status)

/**
 * Makes conditional writes on stores that disagree about them, and learns from the first how this one behaves. Where
 * conditions do not work, it looks before it writes, which is enough for one writer, and calls `unsupported` once.
 */
export function conditionalWriter(unsupported: () => void): (write: Write) => Promise<string | undefined> {
  let works: boolean | undefined
  let quoted = true
  const spelled = (etag: string): string => (quoted ? etag : etag.replaceAll('"', ''))

  async function withConditions(write: Write): Promise<string | undefined> {
    const { replaces } = write
    if (replaces === undefined) return write.send({ 'if-none-match': '*' }).catch(ifUnmet)
    const wasQuoted = quoted
    const etag = await write.send({ 'if-match': spelled(replaces) }).catch(ifUnmet)
    if (etag !== undefined || !wasQuoted || (await write.current()) !== replaces) return etag
    // Older Ceph matches an ETag only without its quotes, and R2 only with them.
    const second = await write.send({ 'if-match': replaces.replaceAll('"', '') }).catch(ifUnmet)
    if (second !== undefined) quoted = false
    return second
  }

  /** Repeats a write under conditions that are false. If the store heeds them or not, the bytes stay the same. */
  async function heedsConditions(write: Write): Promise<boolean> {
    for (const conditions of [{ 'if-none-match': '*' }, { 'if-match': NO_VERSION }] as Headers[]) {
      if ((await write.send(conditions).catch(ifUnmet)) !== undefined) return false
    }
    return true
  }

  async function first(write: Write): Promise<string | undefined> {
    let etag: string | undefined
    try {
      etag = await withConditions(write)
      if (etag === undefined) return undefined
      works = await heedsConditions(write)
    } catch (error) {
      if (!isRefusal(error)) throw error
      if (etag === undefined && (await write.current()) === write.replaces) etag = await write.send({})
      if (etag === undefined) return undefined
      works = false
    }
    if (works) return etag
    unsupported()
    return write.current()
  }

  async function conditionally(write: Write): Promise<string | undefined> {
    if ((works !== true || write.inParts) && (await write.current()) !== write.replaces) return undefined
    if (works === undefined && !write.inParts) return first(write)
    return works ? withConditions(write) : write.send({})
  }

  const inTurn = pLimit(1)
  return (write) => (works === undefined ? inTurn(conditionally, write) : conditionally(write))
}
