import { spawn } from 'node:child_process'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { codeOf, SettingsError } from './errors.js'

export type Environment = Record<string, string | undefined>

export interface CommandOptions {
  cwd?: string
  env: Environment
  input?: string | AsyncIterable<Buffer | string>
  /** In milliseconds. */
  timeout?: number
}

/** A command ended with a status other than 0. The message is what it printed. */
export class CommandFailed extends Error {}

/** Runs a program, with no shell, and gives its standard output. */
export async function runCommand(
  program: string,
  args: string[],
  { cwd, env, input = '', timeout }: CommandOptions,
): Promise<Buffer> {
  const child = spawn(program, args, { cwd, env })
  const [output, errors]: [Buffer[], Buffer[]] = [[], []]
  child.stdout.on('data', (chunk: Buffer) => output.push(chunk))
  child.stderr.on('data', (chunk: Buffer) => errors.push(chunk))
  const timer = timeout === undefined ? undefined : setTimeout(() => child.kill(), timeout)
  const [ended, fed] = await Promise.allSettled([
    new Promise<number | null>((resolve, reject) => child.on('error', reject).on('close', resolve)),
    pipeline(Readable.from(input || [], { highWaterMark: 1 }), child.stdin),
  ])
  clearTimeout(timer)
  if (ended.status === 'rejected') {
    throw codeOf(ended.reason) === 'ENOENT'
      ? new SettingsError(`The ${program} command was not found. Install it.`)
      : ended.reason
  }
  // A program that stops reading has a status and a message of its own, which say more than the broken pipe.
  const unread = fed.status === 'rejected' && !/EPIPE|EOF|PREMATURE_CLOSE|DESTROYED/.test(codeOf(fed.reason) ?? '')
  if (unread) throw fed.reason
  if (ended.value === 0) return Buffer.concat(output)
  throw new CommandFailed(
    Buffer.concat([...errors, ...output])
      .toString()
      .trim() || `${program} was stopped`,
  )
}
