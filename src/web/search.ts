/** The viewer's search. It is the command's, but its pattern runs on another thread, so a slow one blocks no page. */

import { getErrorMessage } from '../base/errors.js'
import { shorten } from '../base/wording.js'
import { stripTerminalCodes } from '../log-text/terminal-codes.js'
import { findTextStart } from '../log-text/timestamps.js'
import { explainFilters } from '../query/no-match.js'
import { compileUserPattern } from '../query/search/pattern.js'
import { search } from '../query/search/search.js'
import type { FileMatches, SearchEvent } from './api.js'
import { toBuildView } from './build-views.js'
import { startSearchThread, type LocatedLine } from './search-thread.js'
import { parseFilters, type Parameters, type ViewedArchive } from './viewed-archive.js'

const MAX_MATCHES = 1000
const PROGRESS_INTERVAL_MS = 200
/** Of a long line, this many characters are shown before a match, in it, and after it. */
const EXCERPT_LENGTH = 160

type Send = (event: SearchEvent) => void

/** Ends with an event of the type `end` or `error`, unless `signal` aborts it. */
export async function runSearch(
  archive: ViewedArchive,
  parameters: Parameters,
  send: Send,
  signal: AbortSignal,
): Promise<void> {
  const ended = new AbortController()
  try {
    await searchArchive(archive, parameters, send, AbortSignal.any([signal, ended.signal]))
  } catch (error) {
    if (!signal.aborted) send({ type: 'error', message: getErrorMessage(error) })
  } finally {
    ended.abort()
  }
}

async function searchArchive(
  { snapshot, index, indexWarnings }: ViewedArchive,
  parameters: Parameters,
  send: Send,
  signal: AbortSignal,
): Promise<void> {
  const filters = parseFilters(parameters)
  const flags = { fixedStrings: !parameters.regex, ignoreCase: !parameters.case }
  const pattern = compileUserPattern(parameters.q ?? '', flags)
  const findLines = startSearchThread(pattern, signal)

  let total = 0
  let searched = 0
  let lastProgressTime = 0
  const results = search({
    // Direct reads are synchronous, and would block the other pages.
    snapshot: { ...snapshot, direct: undefined },
    index,
    filters,
    pattern,
    signal,
    warn(message) {
      send({ type: 'warning', message })
    },
    onListed(fileCount) {
      total = fileCount
      for (const message of indexWarnings) send({ type: 'warning', message })
    },
    findLinesElsewhere(chunks) {
      if (Date.now() - lastProgressTime > PROGRESS_INTERVAL_MS) {
        lastProgressTime = Date.now()
        send({ type: 'progress', searched, total })
      }
      searched++
      return findLines(chunks)
    },
  })

  let matchCount = 0
  for await (const { file, lines } of results) {
    const shown = lines.slice(0, MAX_MATCHES - matchCount).map(toExcerpt)
    if (shown.length > 0) {
      send({ type: 'matches', path: file.path, build: file.record && toBuildView(file.record), lines: shown })
    }
    matchCount += lines.length
    if (matchCount > MAX_MATCHES) break
  }
  const explanation = matchCount === 0 ? await explainFilters(index, filters) : []
  send({ type: 'end', total, isCut: matchCount > MAX_MATCHES, explanation })
}

function toExcerpt({ line, text, match: [start, end] = [0, 0] }: LocatedLine): FileMatches['lines'][number] {
  // A time stamp is shown only if the match needs it.
  const textStart = findTextStart(text) <= start ? findTextStart(text) : 0
  const before =
    start - textStart > EXCERPT_LENGTH ? `…${text.slice(start - EXCERPT_LENGTH, start)}` : text.slice(textStart, start)
  const clean = (part: string): string => stripTerminalCodes(part).replaceAll('\r', ' ').toWellFormed()
  const inside = shorten(text.slice(start, end), EXCERPT_LENGTH)
  return { line, parts: [clean(before), clean(inside), clean(shorten(text.slice(end), EXCERPT_LENGTH))] }
}
