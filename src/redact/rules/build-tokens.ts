import { looksRandom } from '../randomness.js'
import { contextRule, isRandom, tokenRule, type RedactionRule, type SecretCheck } from '../rule.js'

const encodesUserAndPassword: SecretCheck = (secret) =>
  /^[ -~]+:[ -~]+\n?$/.test(Buffer.from(secret, 'base64').toString())
/** The capital tells it from a commit id, which also has 40 characters. */
const isAwsSecretKey: SecretCheck = (secret) => /[A-Z]/.test(secret) && looksRandom(secret, 40, 0.5)
/** The rule's pattern ignores case, so the signature's case is checked here. */
const hasAzureSignature: SecretCheck = (secret) => /(?:Az[CSF]|\+A[SERCB]|AIo|ACD).{6,9}$/.test(secret)

/** The credentials of services that build, publish and run software. rule.ts explains the arguments. */
// prettier-ignore
export const BUILD_TOKENS: RedactionRule[] = [
  // Code hosts and CI
  tokenRule('github-token', 'ghp_ gho_ ghu_ ghs_ ghr_', /\d{1,12}_eyJ[\w.-]{30,4096}|[A-Za-z\d]{36,255}/),
  tokenRule('github-fine-grained-token', 'github_pat_', /[A-Za-z\d]{22}_\w{40,255}/),
  tokenRule('gitlab-token', 'glpat- gldt- glrt- glcbt- glptt- glft- glimt- glagent- gloas- glsoat- glffct- glrtr- glwt-', /[\w-]{20,300}(?:\.[a-z\d]{2}\.?[a-z\d]{7,9})?/),
  tokenRule('gitlab-runner-registration', 'GR1348941', /[\w-]{20,64}/),
  tokenRule('bitbucket-password', 'ATBB', /[A-Za-z\d]{32}[\w=-]{0,32}/, 'must-look-random'),
  tokenRule('atlassian-token', 'ATATT3 ATCTT3', /[\w=-]{100,400}/),
  tokenRule('circleci-token', 'CCIPAT_ CCIPRJ_', /[A-Za-z\d]{20,24}_[A-Za-z\d]{40}/),
  tokenRule('buildkite-token', 'bkua_ bkaa_ bkct_ bkaj_ bkar_ bkpt_ bkpat_ bkps_', /[\w-]{40,400}/),
  tokenRule('sonar-token', 'sqp_ squ_ sqa_ sqb_', /[\da-f]{40}/),
  tokenRule('sonar-cloud-token', 'sqco_', /[A-Za-z\d]{59}/),
  tokenRule('teamcity-token', 'eyJ0eXAiOiAiVENWMiJ9.', /[\w-]{36}\.[\w-]{48}/),
  tokenRule('bitbucket-data-center-token', 'BBDC-', /[A-Za-z\d+/]{32,64}={0,2}/),
  tokenRule('jetbrains-token', 'perm: perm-', /[A-Za-z\d+/=]{4,200}\.[A-Za-z\d+/=]{4,200}\.[A-Za-z\d]{20,64}/, 'must-look-random'),
  tokenRule('mergify-key', 'mergify_application_key_', /[\w-]{40,200}/, 'must-look-random'),
  tokenRule('aikido-token', 'AIK_CI_ AIK_SECRET_', /[A-Za-z\d]{20,65}/),
  tokenRule('dependency-track-key', 'odt_', /(?:[A-Za-z\d]{8}_)?[A-Za-z\d]{32,255}/, 'must-look-random'),
  tokenRule('stackhawk-key', 'hawk.', /[\w-]{20}\.[\w-]{20}(?![\w-])/, 'must-look-random'),
  tokenRule('sourcegraph-token', 'sgp_', /(?:[\da-f]{16}_|local_)?[\da-f]{40}/),
  tokenRule('pulumi-token', 'pul-', /[\da-f]{40}/),
  contextRule('terraform-cloud-token', '.atlasv1.', /(?<=(?<head>[a-z\d]{14}).{9})(?<secret>[\w=-]{60,128})/),
  contextRule('azure-devops-token', 'JQQJ99', /(?<=(?<head>[a-z\d]{52}).{6})(?<secret>[a-z\d]{26})/),
  tokenRule('octopus-key', 'API-', /[A-Z\d]{25,34}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('harness-token', 'pat. sat.', /[\w-]{22}\.[A-Za-z\d]{24}\.[A-Za-z\d]{20}/),
  tokenRule('chromatic-token', 'chpt_', /[\da-f]{15,40}/),
  tokenRule('infracost-key', 'ico-', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('deno-token', 'ddp_ ddo_ ddw_', /[A-Za-z\d]{36,64}/, 'must-look-random'),
  tokenRule('snyk-token', 'snyk_uat. snyk_sat.', /[\da-f]{8}\.[\w.-]{40,1024}/),
  tokenRule('endor-labs-key', 'endr+', /[\w+-]{16,64}/, 'must-look-random'),

  // Package registries
  tokenRule('npm-token', 'npm_', /[A-Za-z\d]{36,64}/),
  tokenRule('pypi-token', 'pypi-AgE', /[\w-]{50,2048}/),
  tokenRule('rubygems-key', 'rubygems_', /[\da-f]{48}/),
  tokenRule('nuget-key', 'oy2', /[a-z\d]{43}(?![A-Za-z\d])/),
  tokenRule('crates-io-token', 'cio', /[A-Za-z\d]{32}(?![A-Za-z\d])/, 'must-look-random'),
  tokenRule('docker-hub-token', 'dckr_pat_ dckr_oat_', /[\w-]{24,64}/),
  tokenRule('cloudsmith-key', 'csa_', /[\da-f]{30}[A-Za-z\d]{6}/),
  tokenRule('open-vsx-token', 'ovsxat_', /[\da-f]{8}-[\da-f-]{27}|[A-Za-z\d]{43}/),
  tokenRule('clojars-token', 'CLOJARS_', /[a-z\d]{60}/),
  tokenRule('artifactory-token', 'AKCp cmVmd', /[A-Za-z\d]{56,100}/, 'must-look-random'),
  // `"auth": "SECRET"` in Docker's config.json
  contextRule('docker-config-auth', '"auth', /\\{0,3}": ?\\{0,3}"(?<secret>[a-z\d+/]{12,8192}={0,2})\\{0,3}"/, encodesUserAndPassword),

  // Clouds and hosting
  // 20 characters in all, so the short prefix `A3T` is followed by one more than the others.
  tokenRule('aws-access-key-id', 'AKIA ASIA ABIA ACCA A3T', /(?:(?<=A3T)[A-Z\d]|(?<!A3T))[A-Z\d]{16}(?![A-Za-z\d+/])/),
  // It has no prefix, and is recognised as 40 characters that stand soon after an access key id.
  contextRule('aws-secret-key', 'AKIA ASIA', /[a-z\d]{16}[\s,:;"'|](?:(?!A[KS]IA)[^]){0,120}?(?<![\w+/.-])(?<secret>[a-z\d+/]{40})(?![\w+/=.-])/, isAwsSecretKey),
  tokenRule('aws-session-token', 'IQoJb3JpZ2lu FwoGZXIvYXdz FQoGZXIvYXdz', /[A-Za-z\d+/%=]{80,8192}/),
  tokenRule('aws-bedrock-key', 'ABSK', /[A-Za-z\d+/]{100,300}={0,2}/, 'must-look-random'),
  tokenRule('aws-bedrock-session-key', 'bedrock-api-key-', /YmVk[A-Za-z\d+/]{24,8192}={0,2}/),
  tokenRule('aws-appsync-key', 'da2-', /[a-z\d]{26}(?![\w-])/, 'must-look-random'),
  tokenRule('amazon-token', 'amzn.mws. Atza| Atzr|', /[\w-]{36,1024}/),
  tokenRule('google-api-key', 'AIza', /[\w-]{35}(?![A-Za-z\d])/),
  tokenRule('google-oauth-token', 'ya29.', /(?:[a-z]\.)?[\w-]{30,4096}/),
  tokenRule('google-refresh-token', '1//0', /[\w-]{40,512}/, 'must-look-random'),
  tokenRule('google-client-secret', 'GOCSPX-', /[\w-]{28,64}/),
  contextRule('azure-storage-key', 'AccountKey= SharedAccessKey=', /(?<secret>[a-z\d+/]{40,100}={0,2})/),
  contextRule('azure-client-secret', '7Q~ 8Q~', /(?<=(?<head>[\w~.-]{3}).{3})(?<secret>[\w~.-]{31,34})(?![\w~])/, isRandom),
  // These keys have a signature of four characters near their end. Its distance from the start depends on the service.
  contextRule('azure-service-key', 'AzCa +ASb +AEh +ARm AIoT AzSe +ACR AzFu +ASt +ABa ACDb', /(?<=(?<![\w+/-])(?<head>[\w+/-]{33}(?=AzCa|\+ASb|\+AEh|\+ARm|AIoT)|[\w+/-]{42}(?=AzSe|\+ACR)|[\w-]{44}(?=AzFu)|[\w+/]{76}).{4})(?<secret>[\w+/-]{5,6}={0,2})(?![\w+/=-])/, hasAzureSignature),
  tokenRule('cloudflare-origin-key', 'v1.0-', /[\da-f]{24}-[\da-f]{146}/),
  tokenRule('cloudflare-token', 'cfk_ cfut_ cfat_', /[A-Za-z\d]{40,64}/, 'must-look-random'),
  tokenRule('openshift-token', 'sha256~', /[\w-]{43}/),
  tokenRule('rancher-token', 'K10', /[\da-f]{64}::[\w.-]{1,40}:[\w.]{16,128}/),
  tokenRule('rancher-api-token', 'token-', /[a-z\d]{5}:[a-z\d]{54}(?![A-Za-z\d])/),
  tokenRule('docker-swarm-token', 'SWMTKN-1-', /[a-z\d]{45,60}-[a-z\d]{24,30}/),
  tokenRule('docker-swarm-key', 'SWMKEY-1-', /[A-Za-z\d+/]{43}/),
  tokenRule('mongodb-atlas-secret', 'mdb_sa_sk_', /[\w-]{40}/),
  tokenRule('elastic-cloud-key', 'essu_', /[\w-]{60,200}={0,2}/, 'must-look-random'),
  tokenRule('cockroachdb-key', 'CCDB1_', /[A-Za-z\d]{22}_[A-Za-z\d]{40}/),
  tokenRule('astra-token', 'AstraCS:', /[A-Za-z\d]{20,64}(?::[\da-f]{64})?/),
  tokenRule('yandex-key', 'AQVN y0_', /[\w-]{35,80}(?![\w+/-])/, 'must-look-random'),
  tokenRule('yandex-iam-token', 't1.', /[\w-]{20,400}={0,2}\.[\w-]{86}={0,2}/),
  tokenRule('tencent-access-key', 'AKID', /[A-Za-z\d]{32}(?![A-Za-z\d+/])/, 'must-look-random'),
  tokenRule('scalingo-token', 'tk-us-', /[\w-]{48}/, 'must-look-random'),
  tokenRule('aiven-password', 'AVNS_', /[\w-]{19,32}/, 'must-look-random'),
  tokenRule('neon-key', 'npg_ napi_', /[A-Za-z\d]{12}(?:[a-z\d]{52})?(?!\w)/, 'must-look-random'),
  // The look-behind rejects a hash that happens to start with `4b1d`.
  tokenRule('clickhouse-key', '4b1d', /[A-Za-z\d]{38}(?![A-Za-z\d+/])(?<![\da-f]{38})/, 'must-look-random'),
  tokenRule('defined-networking-key', 'dnkey-', /[\w=-]{26}-[\w=-]{52}/),
  tokenRule('settlemint-token', 'sm_pat_ sm_aat_ sm_sat_', /[A-Za-z\d]{16,64}/, 'must-look-random'),
  tokenRule('alibaba-access-key', 'LTAI', /[A-Za-z\d]{12,20}(?![A-Za-z\d+/])/, 'must-look-random'),
  tokenRule('digitalocean-token', 'dop_v1_ doo_v1_ dor_v1_', /[\da-f]{64}/),
  tokenRule('heroku-key', 'HRKU-', /[\w-]{36,80}/),
  tokenRule('netlify-token', 'nfp_ nfc_ nfo_ nfu_ nfb_', /[A-Za-z\d]{36,64}/, 'must-look-random'),
  tokenRule('vercel-token', 'vcp_ vci_ vca_ vcr_ vck_', /[A-Za-z\d]{24,80}/, 'must-look-random'),
  tokenRule('vercel-blob-token', 'vercel_blob_rw_', /[A-Za-z\d]{10,32}_[A-Za-z\d]{16,64}/),
  tokenRule('fly-token', 'fo1_ fm1r_ fm1a_ fm2_', /[\w+/-]{43,4096}={0,2}/, 'must-look-random'),
  tokenRule('vault-token', 'hvs. hvb. hvr.', /[\w-]{24,1024}/, 'must-look-random'),
  tokenRule('doppler-token', 'dp.pt. dp.st. dp.sa. dp.ct. dp.said. dp.scim. dp.audit.', /(?:[\w-]{2,35}\.)?[A-Za-z\d]{40,48}/),
  tokenRule('1password-token', 'ops_eyJ', /[\w+/-]{100,4096}={0,2}/),
  tokenRule('1password-secret-key', 'A3-', /[A-Z\d]{6}-[A-Z\d]{6}-?[A-Z\d]{5}(?:-[A-Z\d]{5}){3}/),
  contextRule('authress-key', '.acc_ .acc-', /(?<=(?<head>(?:sc|ext|scauth|authress)_[a-z\d]{5,30}\.[a-z\d]{4,6}).{5})(?<secret>[a-z\d-]{10,32}\.[\w+/=-]{30,120})/),
  tokenRule('tailscale-key', 'tskey-', /[a-z]{3,8}-[A-Za-z\d]{8,24}-[A-Za-z\d]{20,64}/),
  tokenRule('databricks-token', 'dapi', /[\da-f]{32}(?:-\d)?(?![A-Za-z\d])/),
  tokenRule('render-key', 'rnd_', /[A-Za-z\d]{28,32}(?!\w)/, 'must-look-random'),
  tokenRule('dropbox-token', 'sl.', /(?:u\.)?[\w-]{130,2048}/, 'must-look-random'),
  tokenRule('supabase-token', 'sbp_ sb_secret_', /[\w-]{30,64}/, 'must-look-random'),
  tokenRule('planetscale-token', 'pscale_tkn_ pscale_pw_ pscale_oauth_', /[\w=.-]{32,64}/),
  tokenRule('age-key', 'AGE-SECRET-KEY-1', /[A-Z\d]{58}/),
]
