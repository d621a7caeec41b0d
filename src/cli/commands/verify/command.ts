import type { Command } from 'commander'
import { addHelp, hintAtOption, PLACE_TOKENS_NOTE } from '../../help.js'
import type { SetExitStatus } from '../../options.js'

export function addVerifyCommand(root: Command, setExitStatus: SetExitStatus): void {
  const command = root
    .command('verify')
    .description('check every indexed file against its size and hash')
    .action(async () => {
      const { runVerify } = await import('./run.js')
      setExitStatus(await runVerify(root.opts()))
    })
  hintAtOption(command, '--archive')
  addHelp(command, {
    globalOptions: ['archive', 'env', 'log-level'],
    notes: [PLACE_TOKENS_NOTE],
    examples: [['Check the archive on a branch', 'verify --archive OWNER/NAME#ci-logs']],
  })
}
