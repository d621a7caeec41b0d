import { looksRandom, looksScrambled } from '../randomness.js'
import { contextRule, isRandom, isRealPassword, type SecretCheck, type RedactionRule } from '../rule.js'
import { commandRule } from './arguments.js'
import { valueRule } from './fields.js'

const r = String.raw

/** For a command whose name is the keyword alone. */
const NO_SUFFIX = /(?:)/

/** `./x`, `/x`, `~/x`, `keys.zip`, `dist/x`, `host:80` */
const PATH_OR_ADDRESS = /^[./~]|\.\w{2,8}$|^[a-z_.-]{3,}[/:]/

/** For an option that may also take a port, a path or a name. */
const isGenerated: SecretCheck = (secret) =>
  (looksRandom(secret, 8) && !PATH_OR_ADDRESS.test(secret)) || looksScrambled(secret)
const isLongAndGenerated: SecretCheck = (secret, groups) => secret.length >= 16 && isGenerated(secret, groups)
/** For a place that only takes passwords. It lets a test's `root` or `postgres` stay. */
const isNotWords: SecretCheck = (secret) => looksRandom(secret, 8, 0.25) || looksScrambled(secret)
const isUuid: SecretCheck = (secret) => /^[\da-f]{8}-[\da-f-]{27}$/.test(secret)

/**
 * Commands that take a secret by its position, or after an option whose name does not reveal it.
 *
 * In the patterns, `[ "',]{1,4}` is the gap between two words of a command, in a shell or in a list. `[^\0- ]` is any
 * character but a space or a control character.
 */
// prettier-ignore
export const COMMAND_RULES: RedactionRule[] = [
  // Logging in

  // `docker login -p SECRET`
  commandRule('login-password', 'login', /(?<=\b(?:docker|podman|buildah|skopeo|nerdctl|oras|crane|cosign|registry|remote|az|oc|cf|vault|anaconda|fly|ibmcloud|npm-cli|expo|regctl|finch|mender-cli)(?:\.exe)?[ "',-]{1,4}login)/, / (?:-p[ =]?|--password[ =])/, isRealPassword),
  // `cargo login SECRET`, `vault operator unseal SECRET`
  commandRule('login-token', 'login auth unseal setapikey', /(?<=\b(?:(?:cargo|vault|wandb)[ "',]{1,4}login|snyk[ "',]{1,4}auth|unseal|setapikey))/, /^(?: --?[\w-]{1,20})? /, isLongAndGenerated),
  // `echo SECRET | docker login --password-stdin`
  contextRule('piped-password', 'echo printf', / (?:-n |["']?%s["']? )?["']?(?<secret>[^\0- "'|]{4,4096})["']? ?\|[^\n|]{0,200}?(?:--(?:password-stdin|with-token|passphrase-fd)|chpasswd|sudo -S\b)/, isRealPassword),
  // `docker login --password-stdin <<< SECRET`
  contextRule('fed-password', '-stdin with-token', /(?: [\w.:/-]{1,80}){0,3} <<< ?["']?(?<secret>[^\0- "']{4,4096})/, isRealPassword),
  // `sshpass -p SECRET`
  commandRule('sshpass-password', 'sshpass', NO_SUFFIX, /^ -p ?/, isRealPassword),

  // Clients

  // `curl -u bot:SECRET`
  commandRule('curl-password', 'curl', NO_SUFFIX, / (?:-[a-z]{0,4}u ?|--(?:proxy-)?user[ =])["']?(?<user>[^ :"']{0,128}):(?!\/\/)/, isRealPassword),
  // `curl -u SECRET:`, with a token as the user name
  contextRule('curl-token', 'curl', /[ \t](?:(?:(?!curl |&&)[^\n\r|;]){0,300}?[ \t])?(?:-u ?|--user[ =])["']?(?<secret>[\w-]{16,256}):(?![^\s"'])/, isRandom),
  // `curl -b sid=SECRET`
  commandRule('curl-cookie', 'curl', NO_SUFFIX, / (?:-b|--cookie) [\w.-]{1,80}=/, isLongAndGenerated),
  // `https -a bot:SECRET`
  commandRule('httpie-password', 'http', /s?(?=[ "',]{1,4}-)(?<![\w/.-]https?)/, / (?:-a|--auth)[ =][\w.@-]{1,80}:/, isGenerated),
  // `net use Z: \\files\share /user:bot SECRET`
  contextRule('net-use-password', '/user:', /(?<=\bnet use [^\n]{1,200})[^\0- ]{1,100} "?(?<secret>[^\0- "/*][^\0- "]{5,256})/, isNotWords),
  // `net user bot SECRET /add`, `cf auth bot SECRET`, `wpa_passphrase NETWORK SECRET`
  commandRule('password-after-user', 'user auth wpa_passphrase', /(?<=\b(?:net(?:\.exe)?[ "',]{1,4}user|cf[ "',]{1,4}auth|wpa_passphrase))/, /^ [^ ]{1,100}(?: \/\w{1,12})? /, isGenerated),
  // `plink -pw SECRET`, `schtasks /RP SECRET`, `AzureSignTool sign -kvs SECRET`
  commandRule('windows-password', 'plink pscp psftp putty schtasks AzureSignTool', NO_SUFFIX, / (?:-pw|\/r?p|-kv[sa]) /, isGenerated),
  // `gitlab-runner register -r SECRET`
  commandRule('runner-token', 'gitlab-runner gitlab-ci-multi-runner codacy cc-test-reporter', /[\w.-]{0,24}/, / -[rt][ =]/, isLongAndGenerated),
  // `mc alias set store URL admin SECRET`
  commandRule('minio-key', 'alias', /(?<=\bmc alias)/, /^ set(?: [^ ]{1,200}){3} /, isGenerated),
  // `--user bot:SECRET`, `smbclient -U bot%SECRET`, `lftp -u bot,SECRET`
  commandRule('user-and-password', '--user --proxy-user smbclient lftp', NO_SUFFIX, /(?:^| -u) [\w.@\\-]{1,80}[:%,](?!\/\/)/, isGenerated),
  // `mysql -pSECRET`
  commandRule('mysql-password', 'mysql mariadb', /(?:-?dump|-?admin|sh|import|check)?/, / (?:-p|--password=)/, isNotWords),
  // `ldapsearch -w SECRET`
  commandRule('ldap-password', 'ldap', /search|add|modify|delete|passwd|whoami/, / -w ?/, isGenerated),
  // `twine upload -p SECRET`, `redis-cli -a SECRET`, `signtool sign /p SECRET`
  commandRule('command-password', 'twine redis-cli mongo sqlcmd osql isql bcp cqlsh influx mosquitto_ signtool altool certutil conan ipmitool psexec rabbitmqadmin cypher-shell snowsql useradd usermod', /(?:sh|dump|restore|import|export|[ps]ub|64)?/, / [-/][pa] /, isGenerated),

  // Keys and archives

  // `security unlock-keychain -p SECRET`
  commandRule('keychain-password', 'security', /(?=[ "',]{1,4}(?:import|[a-z]{3,8}-[a-z]))/, / -[pkw] /, isGenerated),
  // `unzip -P SECRET`, but not `gzip`
  commandRule('archive-password', 'zip 7za 7zz unrar', /(?<![\w.-]zip)|(?<=unzip)/, / -p ?/, isGenerated),
  // `7z x -pSECRET keys.7z`. `7z` is too short for a trigger, so the rule looks back from the file's name.
  contextRule('7z-password', '.7z', /(?<=\b7z [a-z] (?:[^\0- ]{1,40} ){0,3}-p["']?(?<head>[^\0- "']{8,64})["']? (?:[^\0- ]{1,40} ){0,2}[^\0- ]{1,80}\.7z)/, isGenerated),
  // `ssh-keygen -N SECRET`
  commandRule('ssh-key-password', 'ssh-keygen', NO_SUFFIX, / -[NP] /, isGenerated),
  // `openssl rsa -passin pass:SECRET`
  valueRule('openssl-password', ['pass:'], `(?<=-pass(?:in|out|word)?[ "',]{1,4})pass:`, isNotWords),
  // `openssl enc -k SECRET`
  commandRule('openssl-key', 'openssl', NO_SUFFIX, / -(?:k|hmac|p) /, isGenerated),

  // Setting a secret

  // `htpasswd -nb bot SECRET`, `htpasswd -b FILE bot SECRET`, `rabbitmqctl add_user bot SECRET`
  commandRule('account-password', 'htpasswd mosquitto_passwd rabbitmqctl', NO_SUFFIX, /^ (?:-[a-z]{0,3}n[a-z]{0,3}|add_user|change_password|-[a-z]{1,4}(?: -\w){0,3} [^ ]{1,200}) [^ ]{1,80} /, isGenerated),
  // `composer config http-basic.HOST bot SECRET`, `bundle config HOST bot:SECRET`
  commandRule('repository-password', 'http-basic. bundle', /(?<=\.)[\w.-]{1,80}|(?<=e)(?=[ "',]{1,4}config)/, /^ (?!config)[\w.@-]{1,80} |(?<=\.[a-z]{2,12}) [\w.@-]{1,80}:/, isGenerated),
  // `kubectl create secret generic app --from-literal=db=SECRET`
  commandRule('kubernetes-literal', 'secret', /(?<=create[ "',]{1,4}secret)/, / --from-literal[ =]["']?[\w.-]{1,80}=/, isGenerated),
  // `dotnet user-secrets set NAME SECRET`, `pulumi config set --secret NAME SECRET`, `az keyvault … --value SECRET`
  commandRule('stored-secret', 'user-secrets pulumi keyvault', NO_SUFFIX, /^ (?:(?:config set --secret|set) [^ ]{1,200}|secret set(?: [^ ]{1,200}){0,8} --value) /, isGenerated),
  // `rclone obscure SECRET`, `ansible-vault encrypt_string SECRET`
  commandRule('secret-to-encrypt', 'obscure encrypt_string', /(?<=rclone obscure|_string)/, /^ /, isGenerated),
  // `CREATE USER app IDENTIFIED BY 'SECRET'`
  valueRule('sql-password', ['identified'], r`identified (?:with \w{1,40} )?by (?:password )?(?=\\?["']|\w{8,128}(?![^\s;]))`, isNotWords),
  // `ConvertTo-SecureString 'SECRET'`
  commandRule('secure-string', 'ConvertTo-SecureString', /(?=(?: -\w{1,12}){0,3} ["'])/, /^(?: -\w{1,12}){0,3} /, isRealPassword),
  // GitHub's `::add-mask::SECRET`, Azure Pipelines' `##vso[task.setsecret]SECRET`
  valueRule('masked-value', ['add-mask::', 'setsecret]'], r`add-mask::|setsecret\]`, isGenerated),

  // Publishing

  // `-Dsonar.login=SECRET`
  contextRule('sonar-login', 'sonar', /[._]login[=:] ?["']?(?<secret>[\da-f]{32,40})\b/),
  // `nuget push app.nupkg -k SECRET`, `nuget push app.nupkg SECRET`
  commandRule('nuget-push-key', 'nuget choco', /(?=(?:\.exe)?[ "',]{1,4}(?:push|delete|apikey))/, / (?:-k[ =]|-ApiKey )|^ push [^ ]{1,200}\.nupkg (?=[\da-f-]{36})/, isRandom),
  // `nuget add source URL -p SECRET`
  commandRule('nuget-source-password', 'nuget', /(?=(?:\.exe)?[ "',]{1,4}(?:add|update|sources))/, / -p /, isGenerated),
  // `vsce publish -p SECRET`, `poetry publish -p SECRET`
  commandRule('publish-password', 'publish upload verify-pat', /(?<=\b(?:vsce|ovsx|poetry|uv|pdm|hatch|maturin|tfx[ "',]{1,4}extension)(?:@[\w.]{1,12})?[ "',]{1,4}[a-z-]{6,10})/, / -[pta][ =]/, isLongAndGenerated),
  // `codecov -t SECRET`
  commandRule('codecov-token', 'codecov', /[\w./)-]{0,16}/, / -t ?/, isUuid),
  // `vercel deploy -t SECRET`
  commandRule('command-token', 'anaconda binstar vercel coveralls doctl chromatic influx flyctl surge k3s', /[\w.-]{0,20}/, / -t[ =]/, isLongAndGenerated),
]
