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

# conda_install FOLDER PACKAGE...: for what Debian lacks. Prints the folder of the programs.
conda_install() {
  local prefix="$cache/$1"
  shift
  # Written last, so that an interrupted download is not taken for an installation.
  if [ ! -f "$prefix/installed" ]; then
    if ! has micromamba; then
      echo "The tests need micromamba, to install these from conda-forge: $*. Put it on PATH" \
        "(https://mamba.readthedocs.io, under Installation) and run this again." >&2
      exit 1
    fi
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2
    touch "$prefix/installed"
  fi
  echo "$prefix/bin"
}

known="$(basename -s .sh -a "$here"/services/*.sh | xargs)"
[ $# -gt 0 ] || set -- $known
for service in "$@"; do
  [ -f "$here/services/$service.sh" ] || { echo "Unknown service '$service': use one of $known" >&2 && exit 2; }
  source "$here/services/$service.sh"
  "install_$service"
done
