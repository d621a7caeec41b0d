import type { Command } from 'commander'
import { parseRepo } from '../config/values.js'
import type { GlobalOptions } from './config-file.js'
import { checked, withFilters, type Finish } from './options.js'
import type { CopyOptions } from './transfer-copy.js'

export function addTransferCommands(root: Command, finish: Finish): void {
  withFilters(root.command('copy').description('merge archives into another, checking and redacting every file'))
    .usage('[options] <from...> <to>')
    .argument('<places...>', 'the archives to read, and last the one to write')
    .option('--mask <variable>', "also redact this variable's value; may be repeated", (name, names?: string[]) => [
      ...(names ?? []),
      name,
    ])
    .option('--allow-public', 'copy private logs to a public branch')
    .action(async (places: string[], options: CopyOptions) => {
      const { copy } = await import('./transfer-copy.js')
      finish(await copy(places, options, root.opts<GlobalOptions>()))
    })
  root
    .command('index')
    .description("give records to files that have none, such as tinuous's, from the config's paths")
    .option('--repo <owner/name>', "whose builds they are (default: the config's repo)", checked(parseRepo))
    .action(async (options: { repo?: string }) => {
      const { index } = await import('./transfer-index.js')
      finish(await index({ ...root.opts<GlobalOptions>(), ...options }))
    })
}
