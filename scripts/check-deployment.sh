#!/usr/bin/env bash
# Checks docker/ and k8s/ without a container engine or a cluster. `--static` leaves out the image's build steps.
set -euo pipefail
cd "$(dirname "$0")/.."

tools=(kubernetes-validate==1.37.0 check-jsonschema==0.39.0)
venv="$PWD/.cache/deployment-tools"
if [ "$(cat "$venv/installed" 2>/dev/null)" != "${tools[*]}" ]; then
  python3 -m venv --clear "$venv"
  "$venv/bin/pip" install --quiet --disable-pip-version-check "${tools[@]}"
  echo "${tools[*]}" >"$venv/installed"
fi

if command -v kustomize >/dev/null; then
  kustomize=(kustomize build)
elif command -v kubectl >/dev/null; then
  kustomize=(kubectl kustomize)
else
  kustomize=(go run sigs.k8s.io/kustomize/kustomize/v5@v5.5.0 build)
fi

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

echo '== Kubernetes manifests'
"${kustomize[@]}" k8s >"$scratch/k8s.yaml"
"$venv/bin/kubernetes-validate" --strict "$scratch/k8s.yaml" k8s/terrain-loader.yaml

echo '== Compose file'
"$venv/bin/check-jsonschema" --builtin-schema vendor.compose-spec docker/compose.yaml
if docker compose version >/dev/null 2>&1; then docker compose --file docker/compose.yaml config --quiet; fi

if [ "${1:-}" != --static ]; then
  echo "== The image's build steps, as plain commands"
  # The project's own Node 24 stands in for the base image's.
  PATH="$PWD/node_modules/node/bin:$PATH" node scripts/check-deployment-image.ts "$scratch"
fi
