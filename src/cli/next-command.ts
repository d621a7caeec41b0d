/** Ends an answer on a terminal with a command that goes on from it, ready to be copied. */

import { formatCommand } from '../base/shell.js'
import type { IndexRecord } from '../format/record.js'
import { isForPeople, styleText } from './colour.js'
import type { GlobalOptions } from './config-file.js'
import { print } from './terminal.js'

export interface NextCommand {
  /** What it is for, such as "Read the log". */
  purpose: string
  /** The command's name and options. */
  words: string[]
  /** The `BUILD` argument. */
  build?: string
}

export async function suggestNext({ archive, env }: GlobalOptions, ...commands: NextCommand[]): Promise<void> {
  if (!isForPeople()) return
  const lines = commands.map(({ purpose, words, build }) => {
    const allWords = [...words]
    // A name from an archive must not pass for an option.
    if (build !== undefined) allWords.splice(1, 0, build.replace(/^-/, './-'))
    if (archive !== undefined) allWords.push('--archive', archive)
    if (env !== undefined) allWords.push('--env', env)
    return styleText('dim', `${purpose}: ${formatCommand(allWords)}`)
  })
  await print(['', ...lines].join('\n'))
}

/** A short `BUILD` argument for a record, such as `Test#412`. */
export function formatBuildName({ workflow, workflow_file, ci, number, id }: IndexRecord): string {
  const name = `${workflow ?? workflow_file ?? ci}#${number ?? id}`
  return name.startsWith('-') ? id : name
}
