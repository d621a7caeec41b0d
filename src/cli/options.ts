import { InvalidArgumentError, type Command } from 'commander'
import { messageOf } from '../base/errors.js'
import { parseTime } from '../config/times.js'
import { parseChoice } from '../config/values.js'
import { COMMON_STATUSES } from '../model/status.js'

export const WHEN = 'ISO 8601, a date, or "3 days ago"'

/** Takes a command's exit status. */
export type Finish = (status: number) => unknown

export function withFilters(command: Command): Command {
  return command
    .hook('preAction', checkService)
    .option('--ci <service>', 'one of the services below')
    .option('--workflow <name>', "a workflow's name or file")
    .option('--branch <name>', 'a branch or tag')
    .option('--pr <number>', 'a pull request', (text) => text.replace(/^#/, ''))
    .option('--commit <id>', 'a commit id, or its start')
    .option(
      '--status <status>',
      COMMON_STATUSES.join(', '),
      checked((text) => parseChoice(text, COMMON_STATUSES)),
    )
    .option('--since <when>', `began after: ${WHEN}`, checked(parseTime))
    .option('--until <when>', 'began at or before', checked(parseTime))
}

/** The services take a while to load, so that waits until one is named. */
async function checkService(command: Command): Promise<void> {
  const { ci } = command.opts<{ ci?: string }>()
  if (ci === undefined) return
  const names = (await import('../sources/services.js')).SERVICES.map(({ name }) => name)
  try {
    command.setOptionValue('ci', parseChoice(ci, names))
  } catch (error) {
    command.error(`error: option '--ci <service>' argument '${ci}' is invalid. ${messageOf(error)}`)
  }
}

export function checked<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text)
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error))
    }
  }
}
