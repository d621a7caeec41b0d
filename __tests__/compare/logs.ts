import { Readable } from 'node:stream'
import { compareLogs } from '../../src/compare/compare.js'

export const open = (text: string) => () => Readable.from([Buffer.from(text)])

export const compare = (before: string, after: string) => compareLogs(open(before), open(after))

/** A step on GitHub that printed these lines. */
export const step = (command: string, ...output: string[]) => [
  `##[group]Run ${command}`,
  command,
  '##[endgroup]',
  ...output,
]

export const EXIT = '##[error]Process completed with exit code 1.'
