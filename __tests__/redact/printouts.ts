/**
 * How tools print credentials, by kind. `§` stands for a generated secret, `¤` for one that is a UUID, `¶` for one in
 * hexadecimal, and `«…»` encloses one that is spelled out.
 */
export const PRINTOUTS = Object.fromEntries(
  Object.entries({
    names: String.raw`
API_TOKEN=§
TEST_PAYMENT_GATEWAY_ADMIN_PASSWORD=§
PERCY_PROJECT_TOKEN=§
REMOTE_CACHE_TOKEN=¶
ACTIONS_ID_TOKEN_REQUEST_TOKEN=§
PUBLIC_SITE_API_KEY=§
S3_SECRET=§
GPG_PASSPHRASE=§
GPG_PRIVATE_KEY=§
VAULT_SECRET_ID=¤
REGISTRY_LOGIN_PSW=§
DB_PW=§
MYSQL_PWD=§
PGPASSWORD=§
PASS=§
SMTP_PASS=§
HOMEBREW_GITHUB_PAT=¶
SECRET_KEY_BASE=¶
secretkeybase=¶
TOKEN_FOR_RELEASES=§
DEPLOY_TOKEN_2=§
SIGNING_KEY_B64=§
MAPS_KEY=§
BW_SESSION=§
ORG_GRADLE_PROJECT_signingPassword=§
TF_TOKEN_app_terraform_io=§
ConnectionStrings__RedisPassword=§
encrypted_0a6446eb3ae3_key=¶
PRIVATE_KEY=«0x¶»
ORIGIN_TOKEN=«2.1.§»
DB_PASSWORD=«Summer2024»
DB_PASSWORD='«c0rrect!horse»'
REGISTRY_CREDS=«robot:§»
//registry.example.test/:_auth=§
client-key-data: §
"primaryKey": "§"
Client Secret: §
Your API key is §
Incorrect API key provided: §
Unseal Key 1: §
Initial Root Token: §
Access key (prod): §
Password for 'https://bot@git.example.test': §
Using generated security password: ¤
AWS Secret Access Key [None]: §
Auth token ........: §
Logging in with token §
A temporary password is generated for root@localhost: §
Use the following password to go on:⏎⏎¶
requirepass §
weatherapikey=¶
MAPSACCESSKEY=§
APIkey: §
apikeyprod=§
smtppass=§
sendgridkey=§
MAP_KEY=§
SESSION_KEY=¤
AUTH_HEADER_VALUE=§
NPM_TOKEN_PUBLISH=¤
API_TOKEN=«example-bot:§»
error: token "§" has expired`,

    assignments: String.raw`
  NPM_AUTH_TOKEN: §
declare -x API_TOKEN="§"
{"clientSecret":"§"}
{\"api_key\": \"§\"}
{&quot;password&quot;:&quot;§&quot;}
%7B%22token%22%3A%22§%22%7D
aws_secret_access_key = §
$env:DB_PASSWORD = '§'
os.environ['API_TOKEN'] = '§'
{ :password => "§" }
#<Client @access_token="§", @retries=3>
    [db_password] => §
[password:protected] => §
API_TOKEN ?= §
API_TOKEN:STRING=§
&Config{User:bot Password:§ Port:5432}
Settings(user=bot, apiKey=§, retries=3)
Map(token -> §)
{:api-token "§"}
[{password,<<"§">>}]
E       assert token == '§'
::set-output name=token::§
##vso[task.setvariable variable=apiToken;issecret=true]§
"log": "starting\nAPI_TOKEN=§\ndone"
builder.setPassword("§")`,

    options: String.raw`
deploy --api-key § --force
deploy --api-key=§
deploy --api-key «9F3C1A7E5B20D846»
deploy --token \⏎    §
keytool -storepass § -keypass §
mvn deploy -Dsonar.token=§ -Dgpg.passphrase=§
helm upgrade app . --set db.auth.password=§,replicas=2
docker run -e API_TOKEN=§ app
Step 4/9 : ENV SIGNING_KEY §
aws configure set aws_secret_access_key §
npm config set //registry.example.test/:_authToken ¤
poetry config pypi-token.private §
composer config -g github-oauth.github.com ¶
Publish-Module -NuGetApiKey §
msbuild /p:Password=§ /t:Publish
dotnet sonarscanner begin /d:sonar.token="§"
ngrok authtoken §
kubeadm join 10.0.0.1:6443 --token «x7k2pq.9f3jq0zk4w8xv1mb»`,

    lists: String.raw`
Command '['twine', 'upload', '--password', '§']' returned non-zero exit status 1.
spawnargs: [ 'deploy', '--auth-token', '§' ]
  spawnargs: [⏎    '--token',⏎    '§',⏎    '--prod'⏎  ]
Cannot run [java, -jar, app.jar, --secret, §, --verbose]
exec: []string{"login", "--password", "§"}
Command { std: "publish" "--token" "§" }
args:⏎- --api-key⏎- §
[('Accept', '*/*'), ('X-Api-Key', '§')]
[(b'x-auth-token', b'§')]
System.setProperty("db.password", "§")
a:1:{s:5:"token";s:32:"§";}
auth=('deploy', '§')
"tokens": ["§", "§"]
npm ERR!   '--token',⏎npm ERR!   '§',
API_TOKEN,§`,

    tables: String.raw`
SONAR_TOKEN                    ¶
client_token         §
secret_id⇥¤
| DB_PASSWORD | § |
│ api_key     │ § │
| keychain_password   | § |
ClientSecret : §
║ API_KEY ║ § ║
API_KEY.......§
API_KEY → §
Name    Password⏎------  --------------------------------⏎deploy  §⏎backup  §
NAME    TOKEN                              AGE⏎deploy  §   5d
 id |            api_token             | name⏎----+----------------------------------+-----⏎  1 | § | bot
USERNAME  PASSWORD                          PASSWORD2⏎registry  §  unset`,

    fields: String.raw`
{"name": "API_TOKEN", "value": "§"}
{"value": "§", "name": "API_TOKEN"}
- name: API_TOKEN⏎  value: §
- name: API_TOKEN⏎  value: >-⏎    §
(item={'key': 'db_password', 'value': '§'})
{"variable_type":"env_var","key":"DEPLOY_TOKEN","protected":false,"value":"§"}
"ParameterKey": "DbPassword",⏎"ParameterValue": "§"
"name": "db-password",⏎"tags": {⏎  "file-encoding": "utf-8"⏎},⏎"value": "§"
"keyName": "key1",⏎"permissions": "FULL",⏎"value": "§"
"api_token": {⏎  "sensitive": true,⏎  "value": "§"⏎}
db_password:⏎  type: string⏎  value: §
      + name  = "API_TOKEN"⏎      + value = "§"
Name  : API_TOKEN⏎Value : §
v1.EnvVar{Name:"API_TOKEN", Value:"§", ValueFrom:(*v1.EnvVarSource)(nil)}
#8 0.412 "name": "API_TOKEN",⏎#8 0.412 "value": "§"
aws ssm put-parameter --name /prod/db/password --type SecureString --value §
gh secret set NPM_TOKEN --body §
##teamcity[setParameter name='env.API_TOKEN' value='§']`,

    markup: String.raw`
<password>§</password>
<wsse:Password Type="PasswordText">§</wsse:Password>
<SecretAccessKey>⏎  §⏎</SecretAccessKey>
<token><![CDATA[§]]></token>
<add key="ClearTextPassword" value="§" />
<add value="§" key="ApiKey" />
<entry key="db.password">§</entry>
<name>fs.s3a.secret.key</name>⏎<value>§</value>
<key>API_TOKEN</key>⏎<string>§</string>
<server password="§"/>`,

    wrappers: String.raw`
api_key: Some(Secret("§"))
token: Some(⏎    "§",⏎),
password=SecretStr('§')
token=Optional[§]
token=Optional.of(§)
Password: (*string)("§")
password: &main §
password = """§"""
secret: b'§'
Token: (string) (len=32) "§",
["password"]=>⏎string(32) "§"
val apiKey: String = "§"
map[Accept:[*/*] X-Api-Key:[§]]
http.Header{"X-Auth-Token":[]string{"§"}}
'x-api-key': [ '§' ],
token: Secret { value: "§" }`,

    'blocks and changes': String.raw`
password: |⏎  §
token: |-⏎  «§§»⏎  §
      + token = <<-EOT⏎            §⏎        EOT
password: old value "§", new value "§"
Your new token:⏎⏎    §
web_1  | password: >⏎web_1  |   §
      ~ password = "§" -> "§"
      ~ password = (sensitive value) -> "§"
      ~ password = null -> "§"
      - token    = "§" -> null
  master_password: "" => "§"
  name  = "API_TOKEN"⏎~ value = "§" -> "§"
password changed from '§' to '§'`,

    'later lines': String.raw`
API_TOKEN<<EOF⏎§⏎EOF
DB_PASSWORD<<ghadelimiter_1f2e⏎§⏎ghadelimiter_1f2e
const apiKey =⏎  '§';
API_TOKEN=\⏎§
api_key⏎  String should match pattern '^[a-z]+$' [type=string_pattern_mismatch, input_value='§', input_type=str]
+ printenv API_TOKEN⏎§
+ cat /run/secrets/db_password⏎§
+ terraform output -raw admin_password⏎§
+ gh auth token⏎§
API_TOKEN⏎§
password:⏎----⏎§`,

    'HTML and its escapes': String.raw`
<div>{&#x27;api_token&#x27;: &#x27;§&#x27;}</div>
{&#039;password&#039;: &#039;§&#039;}
{&apos;password&apos; =&gt; &apos;§&apos;}
{&amp;quot;token&amp;quot;:&amp;quot;§&amp;quot;}
{\u0022token\u0022:\u0022§\u0022}
{\x22password\x22:\x22§\x22}
{\&quot;token\&quot;: \&quot;§\&quot;}
API_TOKEN&#x3D;§<br>CI&#x3D;1
"API_TOKEN\u003d§"
<a href="/a?token=§&amp;page=2">next</a>
API_TOKEN=§&#10;CI=1
&lt;password&gt;§&lt;/password&gt;
<tr><td>API_TOKEN</td><td>§</td></tr>
<th class="name">DB_PASSWORD</th>⏎<td><code>§</code></td>
<b>API key:</b> §
<span class="k">&quot;token&quot;</span><span>:</span> <span class="s">&quot;§&quot;</span>
<input type="password" name="p" value="§">
<input value="§" id="new-password">
&lt;input type=&quot;password&quot; name=&quot;p&quot; value=&quot;§&quot;&gt;
<meta name="api-key" content="§">
"token: \u001b[32m§\u001b[0m"`,

    'browser tests': String.raw`
- textbox "Password" [ref=e12]: §
- textbox "Your API key *" [active] [ref=e3]: "§"
- textbox "Password" [ref=e9]:⏎  - /placeholder: At least 8 characters⏎  - text: §
- waiting for locator('#password')⏎  - locator resolved to <input id="p"/>⏎  - fill("§")
await page.getByLabel('Password').pressSequentially('§')
page.fill('input[name="password"]', '§')
Fill "§" getByPlaceholder('Password')
{"title":"Type \"§\" locator('#password')"}
{"method":"fill","params":{"selector":"#password","strict":true,"value":"§"}}
cy.get('[data-test=password]').type('§')
cy:command get⇥#password⏎cy:command type⇥§
driver.find_element(By.ID, "password").send_keys("§")
POST /session/1/element/2/value {"text": "§", "id": "2"}
POST /session/1/element {"using": "css selector", "value": "#password"}⏎POST /session/1/element/2/value {"text": "«Summer2024»"}
Command: [1, sendKeysToElement {id=2, value=[§]}]
COMMAND elementSendKeys("f.2", "§")
COMMAND TypeElement {⏎   "id": "f.2",⏎   "text": "§"⏎}
Typing text '§' into text field 'id=password'.
When I enter "§" into the password field
fill_in "Password", with: "§"`,

    'cookie jars and HAR files': String.raw`
{"cookies":[{"name":"sid","value":"§"},{"name":"theme","value":"dark"},{"name":"me","value":"¤"}]}
"cookies": [⏎  {⏎    "name": "sid",⏎    "value": "§"⏎  }⏎]
[{'domain': 'a.test', 'httpOnly': True, 'name': 'sid', 'value': '§'}]
{ name: 'sid', value: '§', path: '/', httpOnly: true }
cookies={'sid': '§', 'theme': 'dark'}
Cookie(version=0, name='sid', value='§', port=None)
COMMAND setCookie({"name":"session","value":"§"})
driver.add_cookie({'name': 'sid', 'value': '§'})
GET https://app.example.test/reset_password/§
<RequestsCookieJar[<Cookie sid=§ for a.test/>]>
* Added cookie sid="§" for domain a.test
Set-Cookie3: sid=§; path="/"
#HttpOnly_a.test⇥FALSE⇥/⇥TRUE⇥0⇥sid⇥§
{"name":"Cookie","value":"theme=dark; sid=§"}
"name": "set-cookie",⏎"value": "sid=§; Path=/"
{"name": "Authorization", "value": "SSWS §"}
{&quot;Cookie&quot;: &quot;sid=§&quot;}`,

    'paths of URLs': String.raw`
https://conda.example.test/t/«ac-¤»/acme/noarch/repodata.json
https://dl.cloudsmith.io/§/acme/tools/deb/ubuntu
https://npm.fury.io/§/acme/
https://www.myget.org/F/acme/auth/¤/api/v3/index.json
https://mainnet.infura.io/v3/¶
https://chat.example.test/hooks/§
https://api.netlify.com/build_hooks/¶
DEPLOY_WEBHOOK_URL=https://hooks.example.test/deploy/§
{"deployHook": "https://a.test/run/§"}
notify --webhook https://a.test/in/«¤/alerts»`,

    'JSON Web Keys': String.raw`
{"kty":"EC","crv":"P-256","d":"§"}
{ d: '§', p: '§', qi: '§', kty: 'RSA' }
{⏎  "kty": "oct",⏎  "k": "§"⏎}`,

    http: String.raw`
GET /hook?access_token=§&page=2
GET /maps?key=§&z=3
POST /api/run?code=«§§»
grant_type=client_credentials&client_id=app&client_secret=§
GET /cart;jsessionid=§ HTTP/1.1
X-Api-Key: §
curl -H PRIVATE-TOKEN:§ https://git.example.test
Ocp-Apim-Subscription-Key: ¶
Authorization: Klaviyo-API-Key §
Proxy-Authorization: Custom §
Authorization: Token token="§"
"Authorization":[]string{"Bearer §"}
{'Authorization': b'Basic §'}
< Set-Cookie: sid=§; Path=/; HttpOnly
> Cookie: theme=dark; remember=§; _app=§
'set-cookie': [ 'id=§; Secure' ]
redis://:§@cache:6379/0
root:§@unix(/run/mysqld.sock)/app
jdbc:postgresql://db/app?user=bot&password=§
jdbc:oracle:thin:bot/§@db:1521/app
host=db user=bot password=§ dbname=app
db.example.test:5432:app:bot:§`,

    commands: String.raw`
curl -H 'Content-Type: text/plain; charset=utf-8' "https://a.test/?a&b" --user bot:§
curl https://a.test \⏎  -u bot:§
Command '['curl', '-sS', '-u', 'bot:§', 'https://a.test']' failed
Command '['docker', 'login', '-u', 'bot', '-p', '§']' failed
["mysql","-uroot","-p§"]
['sshpass', '-p', '§', 'ssh']
helm registry login registry.example.test -u bot -p §
az login --service-principal -u app -p § --tenant t
docker login --password-stdin registry.example.test <<< §
printf '%s' § | gh auth login --with-token
echo § | sudo -S true
buildah push --creds «bot:§» app
bundle config gems.example.test bot:§
composer config http-basic.repo.example.test bot §
htpasswd -bc auth.txt bot §
rabbitmqctl add_user bot §
redis-cli -h cache -a § ping
sqlcmd -S db -U sa -P § -Q 'select 1'
sqlplus -s bot/§@db
ldapsearch -x -D cn=admin -w § -b dc=test
smbclient //files/share -U bot%§
lftp -u bot,§ ftp.example.test
unzip -P § keys.zip
security import cert.p12 -k build.keychain -P §
security unlock-keychain -p § build.keychain
signtool sign /f cert.pfx /p § app.exe
openssl pkcs12 -passin pass:§ -passout pass:§
openssl enc -d -aes-256-cbc -k '§'
gpg --batch --passphrase § -d a.gpg
vault operator unseal §
nuget setapikey § -Source feed
choco push app.nupkg -k ¤
anaconda -t § upload app.tar.bz2
kubectl create secret generic app --from-literal=db=§
ConvertTo-SecureString '§' -AsPlainText -Force
CREATE USER 'app'@'%' IDENTIFIED BY '§';
ALTER ROLE app ENCRYPTED PASSWORD '§';
CREATE LOGIN app WITH PASSWORD = N'§';
echo "::add-mask::§"
kubeadm join cp.example.test:6443 --certificate-key ¶
npx vsce publish -p §
poetry publish -u bot -p §
net user builder § /add
cf auth bot §
plink -ssh bot@a.test -pw §
schtasks /Create /RU bot /RP § /TN nightly
ipmitool -H bmc -U admin -P § power on
gitlab-runner register -n -r §`,
  }).map(([kind, lines]) => [kind, linesOf(lines)]),
)

/** Lines that must stay. `§`, `¤` and `¶` are ids here, and `†` is a commit. */
export const LOOKALIKES = linesOf(String.raw`
HEAD is now at †
Digest: sha256:¶
"integrity": "sha512-§§"
Worker ID: {¤}
key: Linux-node-¶
Cache restored from key: v2-deps-§
ARTIFACT_KEY=†
CACHE_KEY=§
gpg: key 3B4FE6ACC0B21F32: public key imported
apt-key adv --recv-key 7F0CEB10ABCD1234
password reset was refused for request id: ¤
gpg --recv-keys 409B6B1796C275462A1703113804BB82D39DC0E3
registry.example.test/auth:†
registry.example.test/team/secret:†
pushed secret-rotator:4f9c2d71ab03
checksum/db-password: ¶
ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI§ deploy
Sec-WebSocket-Key: §
GITHUB_TOKEN: *** TOKEN=[secure] SECRET=$OTHER_SECRET
jsonwebtoken: 9.0.2-beta.11 MAX_TOKENS=1048576
com.auth0:java-jwt:4.4.0 org.acme.secret:s3-kms-v2:1.0.3
const token = await getInstallationAccessToken(appId)
password = os.getenv("DB2_PASSWORD_V3")
["GITHUB_TOKEN", "AWS_S3_KMS_ID", "NPM_TOKEN", "GH_PKG_RW"]
PRIVATE_KEY_PATH=/home/runner/.ssh/id_ed25519
PWD=/home/runner/work/x7k2p9/q8z
POSTGRES_PASSWORD=postgres
git@example.test:example/rocket.git http://localhost:8080/a@b
parses https://u:p@example.test/
--- PASS: TestJWTv2RSAKx (0.00s)
    --- PASS: TestAuth/x509_p256_k8s (0.00s)
PASS src/x7k2p9q8zz.spec
test_refresh_token[¤] PASSED
"NextToken": "§"
nextPageToken=§
System.Runtime, Version=4.2.2.0, PublicKeyToken=b03f5f7f11d50a3a
token_id=¤ secretName: app-x7k2p9q8zz
Token ID: ¤
secret "default-token-x7k2p" created
default-token-x7k2p   kubernetes.io/service-account-token   3   5d
secret: sh.helm.release.v1.app.v12
arn:aws:secretsmanager:eu-west-1:123456789012:secret:prod/db-Xk29Qz
password_encoder=Argon2idPasswordEncoder password_hash_algorithm: PBKDF2WithHmacSHA512
credentials: com.acme.BasicCredentials@5f3a8c1d
usage: prompt_tokens={call-¤: 7}
usdc_token = 0x†
Password:⏎Cloning into 'x7k2p9q8zz'...
API_TOKEN=⏎BUILD_ID=§
- name: API_TOKEN⏎  valueFrom:⏎    secretKeyRef:⏎- name: BUILD⏎  value: §
- name: BUILD⏎  value: "§"⏎- name: "API_TOKEN"
{"name": "API_TOKEN"}, {"name": "BUILD", "value": "§"}
docker login --password-stdin x7k2p9q8zz.example.test
docker run --user 1001:1001 -p 8080:80 app
curl -O https://a.test/a && docker run -u bot:x7k2p9q8 app
unzip -p dist/x7k2p9q8.zip META-INF/MANIFEST.MF
 * [new branch]      fix-token -> origin/fix-token-x7k2p9q8
src/auth/token.go: ¶
started session=¶ session_id=¤
Basic authentication failed, and authorization was_not_granted_to_user
Set-Cookie: theme=dark; Path=/x7k2p9q8zzx7k2p9q8zz
ghc -this-package-key §
using credential ¤
AUTH_REQUEST=¤ AUTH_TENANT=§ authState=†
routingKey=¤ dedupKey: §
publicToken = "§"
gpg --default-key 9F3C1A7E5B20D846 --detach-sign app.tgz
user.signingkey=9F3C1A7E5B20D846
secret: app-env-7kg5tb2hm8
^[[33mtest_pwd skipped^[[0m
keyStr = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/="
"password": "&lt;YOUR_PASSWORD&gt;"
password: \u003cpassword\u003e
API_TOKEN=your-api-token-x1 DB_PASSWORD=ChangeMe123 SECRET=sk_xxxxxxxxxxxxq7z2
token: 00000000-0000-0000-0000-000000000000 password=#{Db.Password2}
Expires: never⏎value: §
mysql://root:my-secret-pw@localhost/app
PASSWORD=C:\Users\x7k2p9\q8z
switch realpath to pwd (bot) [#31095](https://a.test/pull/31095)
{password:!0,range:!0,search:!0,tel:!0}
const TOKEN = /d{1,4}|YY(?:YY)?|[aA]/
"password": "Use 8 to 64 characters!"
PASSWORD=$env:DB_PW1 TOKEN=$this->pw2 SECRET=$_ENV['PW']
password=%!s(MISSING) token=[C@1b6d3586 secret=~/.pgpass2
password: #{ENV['DB_PW']}⏎token: <%=ENV['PW']%>⏎secret: {{pw|b64enc}}
- textbox "Order number" [ref=e4]: §
getByLabel('Password').fill(password)⏎getByLabel('Order').fill("§")
POST /session/1/element/2/value {"text": "¤"}
{"kty":"RSA","kid":"§","n":"§","x":"§"}
{"cookies":[],"queryString":[{"name":"id","value":"§"}]}
<name>api-token</name><id>¤</id>
Merge branch fix-token⏎†
https://dl.cloudsmith.io/public/acme/tools https://a.test/t/how-to-install-the-tools/12
/var/folders/x7/T/§/out src/hooks/§
WEBHOOK_URL=https://hooks.example.test/deploy/production
https://a.test/v1/webhooks/¤`)

/** `⏎` is a line break inside one printout, and `⇥` a tab. */
function linesOf(text: string) {
  return text
    .slice(1)
    .split('\n')
    .map((line) => line.replaceAll('⏎', '\n').replaceAll('⇥', '\t'))
}
