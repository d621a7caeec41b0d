import { messageOf, SettingsError } from '../base/errors.js'
import { count } from '../base/wording.js'
import { TINUOUS_STATE_FILES } from '../format/layout.js'
import type { Filters } from '../query/filters.js'
import { compilePattern, type Pattern, type PatternFlags } from '../query/search/pattern.js'
import { search as searchFiles, type Find } from '../query/search/search.js'
import { archiveToRead, indexedArchive } from './archive.js'
import type { GlobalOptions } from './config-file.js'
import { jsonFormat, textFormat, type Format } from './search-output.js'
import { secondThread } from './search-thread.js'
import { print, terminal, usesColour, type ColourChoice } from './terminal.js'

export interface SearchOptions extends Filters, PatternFlags {
  context?: number
  beforeContext?: number
  afterContext?: number
  filesWithMatches?: boolean
  count?: boolean
  color?: ColourChoice
  json?: boolean
}

/** Gives the exit status. */
export async function search(regex: string, given: SearchOptions, options: GlobalOptions): Promise<number> {
  const { ignoreCase, fixedStrings, wordRegexp, filesWithMatches, count: counts, color, json, ...rest } = given
  const { context = 0, beforeContext = context, afterContext = context, ...filters } = rest
  const byFile = filesWithMatches ?? counts
  const [before, after] = byFile ? [0, 0] : [beforeContext, afterContext]
  const log = terminal(options.logLevel)
  const pattern = patternOf(regex, { ignoreCase, fixedStrings, wordRegexp })
  const snapshot = await (Object.keys(filters).length > 0 ? indexedArchive : archiveToRead)(options)
  const isTinuous = (await Promise.all(TINUOUS_STATE_FILES.map((name) => snapshot.kind(name)))).includes('file')
  const finds = searchFiles({
    ...{ snapshot, pattern, filters, before, after },
    anyLine: filesWithMatches,
    handOver: snapshot.direct && secondThread(snapshot.direct.root, pattern),
    warn: log.warning,
    onUnknown(files) {
      // They could be anything, such as a project's source.
      if (!isTinuous) log.info(`Searching ${count(files, 'file')} in ${snapshot.place} that no index knows.`)
    },
  })

  const format = json ? jsonFormat : textFormat(usesColour(color) ? pattern.regex : undefined, before + after > 0)
  let status = 1
  for await (const text of byFile ? fileRows(finds, format, !filesWithMatches) : lineRows(finds, format)) {
    status = 0
    await print(text)
  }
  return status
}

async function* lineRows(finds: AsyncIterable<Find>, format: Format): AsyncGenerator<string> {
  for await (const { file, lines } of finds) yield lines.map((line) => format.line(file, line)).join('\n')
}

async function* fileRows(finds: AsyncIterable<Find>, format: Format, withCount: boolean): AsyncGenerator<string> {
  let last: Find['file'] | undefined
  let matches = 0
  for await (const { file, lines } of finds) {
    if (file !== last) {
      if (!withCount) yield format.file(file)
      else if (last) yield format.file(last, matches)
      ;[last, matches] = [file, 0]
    }
    matches += lines.length
  }
  if (last && withCount) yield format.file(last, matches)
}

function patternOf(regex: string, flags: PatternFlags): Pattern {
  try {
    return compilePattern(regex, flags)
  } catch (error) {
    throw new SettingsError(`"${regex}" is not a usable pattern: ${messageOf(error)}. For plain text, add -F.`)
  }
}
