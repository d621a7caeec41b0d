import { InvalidArgumentError, type Command } from 'commander'
import { messageOf } from '../base/errors.js'
import { parseTime } from '../config/times.js'
import { parseChoice } from '../config/values.js'
import { COMMON_STATUSES } from '../model/status.js'
import { SERVICES } from '../sources/services.js'

export const WHEN = 'ISO 8601, a date, or "3 days ago"'

/** Takes a command's exit status. */
export type Finish = (status: number) => unknown

export function withFilters(command: Command): Command {
  const services = SERVICES.map(({ name }) => name)
  return command
    .option(
      '--ci <service>',
      services.join(', '),
      checked((text) => parseChoice(text, services)),
    )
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

export function checked<T>(read: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return read(text)
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error))
    }
  }
}
