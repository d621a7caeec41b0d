import type { Command } from 'commander'
import type { ListOptions } from './list.js'
import { withFilters, type Finish } from './options.js'

export function addQueryCommands(root: Command, finish: Finish): void {
  withFilters(root.command('list').description('show the archived builds, oldest first'))
    .option('--flaky', 'only what failed and then passed on one commit')
    .option('--json', 'one index record a line')
    .action(async (options: ListOptions) => {
      const { list } = await import('./list.js')
      finish(await list(options, root.opts()))
    })
  withFilters(root.command('search').description('show matching log lines, oldest first; exit 1 if there are none'))
    .argument('<regex>', 'a Python regular expression')
    .option('--json', 'one object a line')
    .action(async (regex: string, options: ListOptions) => {
      const { search } = await import('./list.js')
      finish(await search(regex, options, root.opts()))
    })
  root
    .command('verify')
    .description('check every indexed file against its size and hash')
    .action(async () => {
      const { verify } = await import('./list.js')
      finish(await verify(root.opts()))
    })
}
