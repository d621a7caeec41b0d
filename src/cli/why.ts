import type { Command } from 'commander'
import type { Filters } from '../query/filters.js'
import { withFilters, type Finish } from './options.js'

type Options = Filters & { json?: boolean }

/** Their code is loaded only when one of them is run. */
export function addWhyCommands(root: Command, finish: Finish): void {
  withFilters(root.command('why').description('show the lines that explain the newest failure, or any log'))
    .argument('[file...]', 'logs to explain, with no archive; - is standard input')
    .option('--json', 'one object a log')
    .action(async (files: string[], { json = false, ...filters }: Options) => {
      const { whyBuild, whyFiles } = await import('./why-commands.js')
      const call = { json, filters, global: root.opts() }
      finish(await (files.length > 0 ? whyFiles(files, call) : whyBuild(call)))
    })
  withFilters(root.command('failures').description('group the failures by headline, the commonest first'))
    .option('--json', 'one object a failure, with its builds')
    .action(async ({ json = false, ...filters }: Options) => {
      const { failures } = await import('./why-commands.js')
      finish(await failures({ json, filters, global: root.opts() }))
    })
}
