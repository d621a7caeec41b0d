import { PassThrough } from 'node:stream'

/** A larger object is not held in memory. */
const LARGEST_WHOLE = 1 << 20
/** How long, in milliseconds, a process with nothing to do waits for the next request. */
const LINGER = 800

/** An object's bytes. A large one's hold a process until they are read to the end, or the reader leaves. */
export type Body = Buffer[] | AsyncIterable<Buffer>

export interface CatFile {
  /** Undefined for an object that the repository lacks. */
  open: (id: string) => Promise<Body | undefined>
  /** Resolves once the shared process has ended. */
  ended: () => Promise<void>
}

interface Request {
  id: string
  resolve: (body: Body | undefined) => void
  reject: (error: unknown) => void
}

type Output = AsyncGenerator<Buffer, undefined>

/** Reads objects through one `git cat-file --batch`, which lives for as long as requests keep coming. */
export function catFile(git: (args: string[], input: AsyncIterable<Buffer>) => Output): CatFile {
  let shared: { input: PassThrough; waiting: Request[]; wake?: () => void } | undefined
  let serving = Promise.resolve()

  function ask(request: Request): void {
    const isFirst = !shared
    shared ??= { input: new PassThrough(), waiting: [] }
    shared.waiting.push(request)
    shared.input.write(`${request.id}\n`)
    shared.wake?.()
    if (isFirst) serving = serve(shared)
  }

  async function serve(own: NonNullable<typeof shared>): Promise<void> {
    const output = reader(git(['cat-file', '--batch'], own.input))
    const linger = (): Promise<void> =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, LINGER)
        own.wake = () => {
          clearTimeout(timer)
          resolve()
        }
      })
    try {
      for (let request; (request = own.waiting[0]);) {
        const size = Number((await output.line()).split(' ')[2])
        if (size > LARGEST_WHOLE) {
          // The process is this reader's from now on, so that a slow reader holds up no other.
          shared = undefined
          own.input.end()
          request.resolve(output.last(size))
          own.waiting.slice(1).forEach(ask)
          return
        }
        request.resolve(Number.isNaN(size) ? undefined : [(await output.bytes(size + 1)).subarray(0, size)])
        own.waiting.shift()
        if (own.waiting.length === 0) await linger()
      }
    } catch (error) {
      for (const { reject } of own.waiting) reject(error)
    }
    shared = undefined
    own.input.end()
    await output.close()
  }

  return {
    open: (id) =>
      new Promise((resolve, reject) => {
        ask({ id, resolve, reject })
      }),
    ended: () => serving,
  }
}

interface Reader {
  line(): Promise<string>
  bytes(length: number): Promise<Buffer>
  /** The same in pieces. Nothing is read after it. */
  last(length: number): AsyncIterable<Buffer>
  close(): Promise<unknown>
}

function reader(output: Output): Reader {
  let held: Buffer = Buffer.alloc(0)
  const close = (): Promise<unknown> => output.return(undefined)
  async function more(): Promise<Buffer> {
    const { value } = await output.next()
    if (!value) throw new Error('git cat-file ended early.')
    return value
  }
  async function upTo(length: number): Promise<Buffer> {
    if (held.length === 0) held = await more()
    const piece = held.subarray(0, length)
    held = held.subarray(length)
    return piece
  }
  return {
    close,
    async line() {
      while (!held.includes(10)) held = Buffer.concat([held, await more()])
      return (await upTo(held.indexOf(10) + 1)).toString('latin1')
    },
    async bytes(length) {
      const whole = Buffer.allocUnsafe(length)
      for (let at = 0; at < length;) at += (await upTo(length - at)).copy(whole, at)
      return whole
    },
    async *last(length) {
      try {
        for (let piece; length > 0; length -= piece.length) yield (piece = await upTo(length))
      } finally {
        await close()
      }
    },
  }
}
