import { Option, type Command } from 'commander'
import type { ListOptions } from './list.js'
import { checked, withFilters, type Finish } from './options.js'
import type { SearchOptions } from './search.js'
import { COLOUR_CHOICES } from './terminal.js'

export function addQueryCommands(root: Command, finish: Finish): void {
  withFilters(root.command('list').description('show the archived builds, oldest first'))
    .option('--flaky', 'only what failed and then passed on one commit')
    .option('--json', 'one index record a line')
    .action(async (options: ListOptions) => {
      const { list } = await import('./list.js')
      finish(await list(options, root.opts()))
    })
  withFilters(root.command('search').description('show matching log lines, oldest first; exit 1 if there are none'))
    .argument('<regex>', 'a Python regular expression; put -- before one that starts with -')
    .option('-i, --ignore-case', 'ignore case')
    .option('-F, --fixed-strings', 'the pattern is plain text')
    .option('-w, --word-regexp', 'match only whole words')
    .option('-A, --after-context <lines>', 'also show the lines after each match', checked(parseLines))
    .option('-B, --before-context <lines>', 'also show the lines before it', checked(parseLines))
    .option('-C, --context <lines>', 'both', checked(parseLines))
    .option('--files-with-matches', 'show only the paths')
    .option('--count', 'show each path with its number of matching lines')
    .addOption(new Option('--color <when>', 'default: on a terminal').choices(COLOUR_CHOICES))
    .option('--json', 'one object a line')
    .showHelpAfterError(
      "Run ci-archiver search --help for usage. -c, -E and -l are not grep's: see --count and --files-with-matches.",
    )
    .action(async (regex: string, options: SearchOptions) => {
      const { search } = await import('./search.js')
      finish(await search(regex, options, root.opts()))
    })
  root
    .command('verify')
    .description('check every indexed file against its size and hash')
    .action(async () => {
      const { verify } = await import('./verify.js')
      finish(await verify(root.opts()))
    })
}

function parseLines(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new SyntaxError('It is not a number of lines.')
}
