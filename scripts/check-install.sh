#!/usr/bin/env bash
# Installs the package outside the checkout and runs it there: from the packed tarball, or with "git" from a git URL.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
service=
trap '[ -z "$service" ] || kill "$service"; wait; rm -rf "$scratch"' EXIT
export PATH="$root/node_modules/node/bin:$PATH"

if [ "${1:-tarball}" = git ]; then
  source="git+file://$root"
else
  (cd "$root" && npm pack --silent --pack-destination "$scratch" >/dev/null)
  source=$(echo "$scratch"/*.tgz)
fi
cd "$scratch"
echo '{ "private": true }' >package.json
npm install --silent "$source"
command="$scratch/node_modules/.bin/xband-licensing"

PORT=0 "$command" demo --exit >demo.log
grep -q 'granted, on CH19' demo.log

PORT=0 "$command" serve >serve.log &
service=$!
for _ in $(seq 300); do
  url=$(grep -om1 'http://127.0.0.1:[0-9]*' serve.log | head -1) || true
  [ -z "$url" ] || break
  sleep 0.2
done
token=$("$command" token --role examiner --subject install-check)
get() { curl --fail --silent --show-error --noproxy '*' -H "Authorization: Bearer $token" "$url$1" "${@:2}"; }

for page in /desk /desk/help /docs /map /sign-in; do
  for path in "$page" $(get "$page" | grep -oP '(src|href)="\K/[^"]+'); do get "$path" >/dev/null; done
done
example=$(get /openapi.json | node -p 'JSON.stringify(JSON.parse(fs.readFileSync(0)).paths["/v1/screenings"].post.requestBody.content["application/json"].examples.invented.value)')
id=$(get /v1/applications --json "$example" | node -p 'JSON.parse(fs.readFileSync(0)).id')
get "/v1/applications/$id" -H 'Prefer: wait=20' >application.json
grep -q awaiting_decision application.json
get "/v1/applications/$id/report" >report.html
grep -q 審査結果書 report.html
echo "Installed from ${1:-tarball}: demo, serve, desk, console, pages and a report work."
