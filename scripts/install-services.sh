#!/usr/bin/env bash
# Installs what the service tests need where Docker does not run, and prints the folder of each.
# It does nothing for what is already there. The tests call it themselves.
#   scripts/install-services.sh [NAME...]   each NAME is a file in scripts/services; all when none is given
set -euo pipefail
here="$(cd "$(dirname "$0")" && pwd)"
cache="${XDG_CACHE_HOME:-$HOME/.cache}/xband-licensing"

has() { command -v "$1" >/dev/null; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  if ! has apt-get; then
    echo "Start Docker, or install the equivalent of these Debian packages: $*" >&2
    exit 1
  fi
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  as_root "${apt[@]}" update >&2
  as_root "${apt[@]}" install --no-install-recommends "$@" >&2
}

known="$(basename -s .sh -a "$here"/services/*.sh | xargs)"
[ $# -gt 0 ] || set -- $known
for service in "$@"; do
  [ -f "$here/services/$service.sh" ] || { echo "Unknown service '$service': use one of $known" >&2 && exit 2; }
  source "$here/services/$service.sh"
  "install_$service"
done
