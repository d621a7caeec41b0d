import { blanker, type Report } from './blanker.js'
import { detectEncoding, toUnits, type Encoding } from './encoding.js'
import type { Match } from './match.js'
import { createScan, type ScanSettings } from './scan.js'
import { sharingWork, type SecondCore } from './second-core.js'
import { WINDOW_SIZES, windowsOf, type Window, type WindowSizes } from './windows.js'

/** How far scanning may run ahead of a window whose matches the second thread still owes. */
const WINDOWS_AHEAD = 3

export interface Redactor {
  /** A log gets every layer, an artifact's text file all but the config's patterns. Throws rather than let a secret by. */
  stream(source: AsyncIterable<Buffer>, kind: 'log' | 'artifact', report: Report): AsyncIterable<Buffer>
  /** For a name or a message: built-in rules and known values. */
  text(text: string, report?: Report): string
}

export const NO_REDACTION: Redactor = { stream: (source) => source, text: (text) => text }

export function createRedactor(
  settings: ScanSettings,
  { sizes = WINDOW_SIZES, secondCore }: { sizes?: WindowSizes; secondCore?: SecondCore } = {},
): Redactor {
  const scan = createScan(settings)
  const scanAnywhere = secondCore ? sharingWork(scan, settings, secondCore) : scan

  return {
    async *stream(source, kind, report) {
      const isLog = kind === 'log'
      const scanned: { window: Window; text: string; matches: Match[] | Promise<Match[]> }[] = []
      let encoding: Encoding | 'binary' | undefined
      let blank: ReturnType<typeof blanker> | undefined
      for await (const window of windowsOf(source, sizes)) {
        encoding ??= detectEncoding(window.bytes, isLog)
        if (encoding === 'binary') {
          yield window.bytes.subarray(window.coreStart, window.coreEnd)
          continue
        }
        blank ??= blanker(encoding, report)
        const text = toUnits(window.bytes, encoding)
        const matches = scanAnywhere({ text, encoding, isLog })
        // A failure is thrown below, when its window's turn comes.
        Promise.resolve(matches).catch(() => undefined)
        scanned.push({ window, text, matches })
        for (let next; (next = scanned[0]); scanned.shift()) {
          if (!Array.isArray(next.matches) && !window.last && scanned.length <= WINDOWS_AHEAD) break
          yield* blank(next.window, next.text, await next.matches)
        }
      }
    },

    text(given, report) {
      const bytes = Buffer.from(given)
      const text = toUnits(bytes, 'bytes')
      const matches = scan({ text, encoding: 'bytes', isLog: false })
      if (matches.length === 0) return given
      const blank = blanker('bytes', (finding) => report?.({ ...finding, line: 0 }))
      return Buffer.concat(blank({ bytes, coreStart: 0, coreEnd: bytes.length, last: true }, text, matches)).toString()
    },
  }
}
