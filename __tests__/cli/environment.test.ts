import { join } from 'node:path'
import { loadEnvironment } from '../../src/cli/environment.js'
import { story } from '../support/story.js'

story('a .env file that was merely found supplies tokens, and no address', async ({ write, workspace }) => {
  write('../.env', 'PART=abc\nAPPVEYOR_TOKEN="${PART}def" # mine\nAPPVEYOR_API_URL=http://127.0.0.1:1\n')
  const read = async (named) => {
    const { APPVEYOR_TOKEN, APPVEYOR_API_URL } = await loadEnvironment(named, workspace, {})
    return [APPVEYOR_TOKEN, APPVEYOR_API_URL]
  }
  expect(await read(undefined)).toEqual(['abcdef', undefined])
  expect(await read(join(workspace, '../.env'))).toEqual(['abcdef', 'http://127.0.0.1:1'])
})
