#!/usr/bin/env bash
# Tries the built service with requests generated from openapi.yaml. Fails on any 5xx, on any answer that the document
# does not describe, and on any error in the service's log. Arguments go to "schemathesis run".
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
version=4.32.5
venv=$root/.cache/schemathesis

if ! "$venv/bin/schemathesis" --version 2>/dev/null | grep -qF "$version"; then
  python3 -m venv "$venv"
  "$venv/bin/pip" install --quiet "schemathesis==$version"
fi

scratch=$(mktemp -d)
cd "$scratch"
node "$root/scripts/schemathesis/contract.ts" >contract.json
# None of the caller's settings: they could name a real store.
program=(env -i "PATH=$PATH" DATA_DIR=data HOST=127.0.0.1 PORT=0 RATE_LIMIT_PER_MINUTE=0 node "$root/bin/xband-licensing.js")
"${program[@]}" serve >service.log 2>&1 &
service=$!
trap 'kill $service 2>/dev/null && wait $service; rm -rf "$scratch"' EXIT

for _ in $(seq 600); do
  url=$(grep -o 'Listening on http://[0-9.:]*' service.log | cut -d' ' -f3) && break
  kill -0 $service 2>/dev/null || break
  sleep 0.1
done
[ -n "$url" ] || { cat service.log && exit 1; }
token=$("${program[@]}" token --role admin --subject schemathesis)

# Not negative_data_rejection or positive_data_acceptance: the service takes what people type, such as "9,710" for a
# number, and refuses what a schema cannot rule out, such as a wrong check digit.
failed=0
SERVICE_URL=$url SERVICE_TOKEN=$token SCHEMATHESIS_HOOKS=$root/scripts/schemathesis/hooks.py NO_PROXY=127.0.0.1 \
  PYTHONDONTWRITEBYTECODE=1 "$venv/bin/schemathesis" run contract.json --url "$url" \
  --header "Authorization: Bearer $token" --max-redirects 0 --request-timeout 70 \
  --checks not_a_server_error,status_code_conformance,content_type_conformance,response_headers_conformance,response_schema_conformance \
  --phases examples,coverage,fuzzing --seed "${SEED:-9700}" --max-examples "${EXAMPLES:-10}" \
  --generation-database none --suppress-health-check all --warnings off --no-shrink "$@" || failed=1

# The hooks leave these.
cat tally.txt
[ ! -e never-succeeded.txt ] || { cat never-succeeded.txt && failed=1; }
# A screening fails in the background, after its 202.
! grep -m 5 '"level":"error"' service.log || failed=1
exit $failed
