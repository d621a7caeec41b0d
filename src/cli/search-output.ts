import { printable } from '../base/wording.js'
import type { Line } from '../query/search/lines.js'
import type { Target } from '../query/search/targets.js'
import { jsonText } from './terminal.js'

/** How `search` shows a line, and a file with or without its number of matching lines. */
export interface Format {
  line(file: Target, line: Line): string
  file(file: Target, count?: number): string
}

/** grep's. */
const COLOURS = { path: '35', number: '32', sign: '36', match: '1;31' }

export const jsonFormat: Format = {
  line: (file, line) => jsonText({ path: file.path, ...line, ...factsOf(file) }),
  file: (file, count) => jsonText({ path: file.path, count, ...factsOf(file) }),
}

function factsOf({ record }: Target): object {
  const { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url } = record ?? {}
  return { ci, repo, id, attempt, workflow, branch, pr, commit, common_status, began, url }
}

/** grep's form, in colour if there is a pattern to highlight. With context, `--` stands between lines that are apart. */
export function textFormat(highlighted: RegExp | undefined, hasContext: boolean): Format {
  const paint = (part: keyof typeof COLOURS, text: string): string =>
    highlighted && text ? `\x1b[${COLOURS[part]}m${text}\x1b[0m` : text
  const safe = (text: string): string => text.split('\t').map(printable).join('\t')
  let last: { file: Target; line: number } | undefined

  function shown({ text, context }: Line): string {
    let [result, done] = ['', 0]
    for (const { 0: match, index } of highlighted && !context ? text.matchAll(highlighted) : []) {
      result += safe(text.slice(done, index)) + paint('match', safe(match))
      done = index + match.length
    }
    return result + safe(text.slice(done))
  }

  return {
    file: ({ path }, count) =>
      paint('path', printable(path)) + (count === undefined ? '' : `${paint('sign', ':')}${count}`),
    line(file, found) {
      const { line, context } = found
      const isApart = hasContext && last && (last.file !== file || last.line < line - 1)
      last = { file, line }
      const cells = [paint('path', printable(file.path)), paint('number', String(line)), shown(found)]
      return (isApart ? `${paint('sign', '--')}\n` : '') + cells.join(paint('sign', context ? '-' : ':'))
    },
  }
}
