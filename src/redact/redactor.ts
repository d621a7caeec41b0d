/**
 * The entry point of redaction. A file passes through three stages:
 *
 * 1. windows.ts cuts the stream into overlapping windows.
 * 2. scan.ts finds the secrets in each window, on this thread or on a second one.
 * 3. blanker.ts replaces them with stars, and reports them.
 *
 * Files that belong together then get a second pass, if the first has found a value that may also stand without its
 * name. See repeats/found-values.ts.
 *
 * Invariant: no byte of a text file is passed on before its window is scanned. If a scan fails, the stream throws.
 */
import { createBlanker, type Blanker, type OnFinding } from './blanker.js'
import { detectEncoding, type Encoding } from '../log-text/encoding.js'
import { getUnitSize } from './encoding.js'
import { getMatchStart, type SecretMatch } from './match.js'
import type { FoundValues } from './repeats/found-values.js'
import { createRepeatScan, createScan, createStrictScan, type Scan, type ScanInput, type ScanSettings } from './scan.js'
import { shareWithSecondThread, type SecondThreadOptions } from './second-thread.js'
import { splitIntoWindows, WINDOW_SIZES, type ScanWindow, type WindowSizes } from './windows.js'

/** How many windows may queue up before this thread stops scanning ahead, and waits for the second one. */
const MAX_QUEUED_WINDOWS = 3

export interface RedactionPass {
  /**
   * Redacts a file. The config's patterns apply only to a log, and a binary file passes through unchanged.
   * With `'lent'`, each buffer that is yielded is valid only until the next is asked for, so its memory can be reused.
   */
  stream(
    source: AsyncIterable<Buffer>,
    kind: 'log' | 'artifact',
    onFinding: OnFinding,
    buffers?: 'lent',
  ): AsyncIterable<Buffer>
  /** Redacts a name or a message, with the built-in rules and the known values. */
  text(text: string, onFinding?: OnFinding): string
}

export interface Redactor extends RedactionPass {
  /** Gives the same redactor, but one that also adds what it finds to `values`. */
  rememberIn(values: FoundValues): Redactor
  /** For what cannot be rewritten, such as a file in a zip. Absent if redaction is off. */
  strictScan?: Scan
}

/** Blanks the values that a first pass has found, and nothing else. */
export interface SecondPass extends RedactionPass {
  scan: Scan
  /** Whether `stream` would change anything. This is quicker, as it neither counts lines nor blanks. */
  findsAny(source: AsyncIterable<Buffer>, kind: 'log' | 'artifact'): Promise<boolean>
}

export interface RedactorOptions {
  sizes?: WindowSizes
  /** Without it, all scanning happens on this thread. */
  secondThread?: SecondThreadOptions
}

interface QueuedWindow {
  window: ScanWindow
  /** A promise if the second thread scans the window. */
  matches: SecretMatch[] | Promise<SecretMatch[]>
}

export const NO_REDACTION: Redactor = {
  stream: (source) => source,
  text: (text) => text,
  rememberIn() {
    return this
  },
}

export function createRedactor(
  settings: ScanSettings,
  { sizes = WINDOW_SIZES, secondThread }: RedactorOptions = {},
): Redactor {
  const scan = createScan(settings)
  const scanOnEitherThread = secondThread ? shareWithSecondThread(scan, settings, secondThread) : scan
  // Most runs meet no file that needs it.
  let strictScan: Scan | undefined

  const createFirstPass = (values?: FoundValues): Redactor => ({
    ...createPass({ scan, scanOnEitherThread, sizes, values }),
    rememberIn: createFirstPass,
    strictScan(input) {
      strictScan ??= createStrictScan(settings)
      return strictScan(input)
    },
  })
  return createFirstPass()
}

/** Call it when all files have had their first pass. It gives undefined if they need no second. */
export function createSecondPass(values: FoundValues): SecondPass | undefined {
  if (values.all.size === 0) return undefined
  const scan = createRepeatScan(values.all)
  return {
    ...createPass({ scan, scanOnEitherThread: scan, sizes: WINDOW_SIZES }),
    scan,
    async findsAny(source, kind) {
      const isLog = kind === 'log'
      const spareMemory: Buffer[] = []
      let encoding: Encoding | 'binary' | undefined
      for await (const { bytes, memory } of splitIntoWindows(source, WINDOW_SIZES, spareMemory)) {
        encoding ??= detectEncoding(bytes, isLog)
        if (encoding === 'binary') return false
        if (scan({ bytes, encoding, isLog }).length > 0) return true
        if (memory) spareMemory.push(memory)
      }
      return false
    },
  }
}

interface PassSettings {
  scan: Scan
  scanOnEitherThread: (input: ScanInput) => QueuedWindow['matches']
  sizes: WindowSizes
  /** Where to remember what is found. */
  values?: FoundValues
}

function createPass({ scan, scanOnEitherThread, sizes, values }: PassSettings): RedactionPass {
  return {
    async *stream(source, kind, onFinding, buffers) {
      const isLog = kind === 'log'
      const spareMemory: Buffer[] = []
      const queue: QueuedWindow[] = []
      let encoding: Encoding | 'binary' | undefined
      let blank: Blanker | undefined

      for await (const window of splitIntoWindows(source, sizes, spareMemory)) {
        encoding ??= detectEncoding(window.bytes, isLog)
        if (encoding === 'binary') {
          yield window.bytes.subarray(window.coreStart, window.coreEnd)
          continue
        }
        blank ??= createBlanker(encoding, onFinding)
        const unitSize = getUnitSize(encoding)

        const matches = scanOnEitherThread({
          bytes: window.bytes,
          encoding,
          isLog,
          wantsValues: values?.isFull === false,
        })
        // A failed scan is thrown below, when its window's turn comes. Until then it must not count as unhandled.
        Promise.resolve(matches).catch(() => undefined)
        queue.push({ window, matches })

        // Windows leave the queue in order.
        for (let oldest = queue[0]; oldest; oldest = queue[0]) {
          const isOnSecondThread = !Array.isArray(oldest.matches)
          const canScanAhead = !window.isLast && queue.length <= MAX_QUEUED_WINDOWS
          if (isOnSecondThread && canScanAhead) break
          const found = await oldest.matches
          values?.addFrom(found.filter((match) => startsInCore(match, oldest.window, unitSize)))
          yield blank(oldest.window, found)
          if (buffers === 'lent' && oldest.window.memory) spareMemory.push(oldest.window.memory)
          queue.shift()
        }
      }
    },

    text(text, onFinding) {
      const bytes = Buffer.from(text)
      const matches = scan({ bytes, encoding: 'bytes', isLog: false, wantsValues: values !== undefined })
      if (matches.length === 0) return text
      values?.addFrom(matches)
      const blank = createBlanker('bytes', (finding) => onFinding?.({ ...finding, line: 0 }))
      const wholeText: ScanWindow = { bytes, coreStart: 0, coreEnd: bytes.length, isLast: true }
      return blank(wholeText, matches).toString()
    },
  }
}

/** A match in a margin may be cut short by the window's edge. Another window has it whole. */
function startsInCore(match: SecretMatch, { coreStart, coreEnd }: ScanWindow, unitSize: number): boolean {
  const lastByteOfFirstUnit = (getMatchStart(match) + 1) * unitSize - 1
  return lastByteOfFirstUnit >= coreStart && lastByteOfFirstUnit < coreEnd
}
