import type { Command } from 'commander'
import { addHelp, hintAtOption, PLACE_TOKENS_NOTE, READING_OPTIONS } from '../../help.js'
import { toOptionParser, addFilterOptions, type SetExitStatus } from '../../options.js'
import type { SearchOptions } from './run.js'

export function addSearchCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('search')
    .description('find log lines that match a pattern, oldest first')
    .argument('[regex]', 'a Python regular expression; put -- before one that starts with -')
    .option('--from-env <variable>', "in place of a pattern, find this variable's value, such as a leaked secret")
    .option('-i, --ignore-case', 'ignore case')
    .option('-F, --fixed-strings', 'the pattern is plain text')
    .option('-w, --word-regexp', 'match only whole words')
    .option('-A, --after-context <lines>', 'also show the lines after each match', toOptionParser(parseLineCount))
    .option('-B, --before-context <lines>', 'also show the lines before it', toOptionParser(parseLineCount))
    .option('-C, --context <lines>', 'both', toOptionParser(parseLineCount))
    .option('--files-with-matches', 'show only the paths')
    .option('--count', 'show each path with its number of matching lines')
    .option('--json', 'one object a line')
    .action(async (regex: string | undefined, options: SearchOptions) => {
      const { runSearch } = await import('./run.js')
      setExitStatus(await runSearch(regex, options, root.opts()))
    })
  hintAtOption(addFilterOptions(command), '--archive')
  addHelp(command, {
    globalOptions: READING_OPTIONS,
    notes: ['The exit status is 1 if nothing matches.', PLACE_TOKENS_NOTE],
    examples: [
      ['When did this error first appear?', 'search ECONNRESET | head -1'],
      ['Plain text, with the five lines after it', "search -F 'error[E0308]' -A 5 --branch main"],
      [
        'Which files hold a secret? This keeps it off the command line',
        'search --from-env LEAKED --files-with-matches',
      ],
    ],
  }).showHelpAfterError(
    `Run "ci-archiver search --help" for usage. -c, -E and -l are not grep's: see --count and --files-with-matches.`,
  )
}

function parseLineCount(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new SyntaxError('It is not a number of lines.')
}
