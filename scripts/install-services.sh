#!/usr/bin/env bash
# Installs what the service tests need where Docker does not run, and prints the folder of each.
# It does nothing for what is already there. The tests call it themselves.
#   scripts/install-services.sh [postgres] [kafka] [kcat]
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

find_initdb() {
  { compgen -G '/usr/lib/postgresql/*/bin/initdb' || command -v initdb; } | sort -V | tail -n 1
}

install_postgres() {
  if ! find_initdb >/dev/null; then
    apt_install postgresql-common
    # Debian would otherwise create a cluster of its own and leave it running on port 5432.
    local setting=/etc/postgresql-common/createcluster.d/xband-licensing.conf
    as_root mkdir -p "$(dirname "$setting")"
    echo 'create_main_cluster = false' | as_root tee "$setting" >/dev/null
    apt_install postgresql
    as_root rm "$setting"
  fi
  dirname "$(find_initdb)"
}

install_kafka() {
  has java || apt_install default-jre-headless
  has openssl || apt_install openssl
  local jars partial
  jars="$cache/kafka-$(cksum <"$here/kafka-pom.xml" | cut -d ' ' -f 1)"
  if [ ! -d "$jars" ]; then
    has mvn || apt_install maven
    mkdir -p "$cache"
    # Renamed once complete, so that an interrupted download is not taken for an installation.
    partial="$(mktemp -d "$jars.XXXXXX")"
    mvn --batch-mode --quiet --file "$here/kafka-pom.xml" dependency:copy-dependencies \
      -DincludeScope=runtime -DoutputDirectory="$partial" >&2
    [ -d "$jars" ] || mv "$partial" "$jars"
    rm -rf "$partial"
  fi
  echo "$jars"
}

install_kcat() {
  has kcat || apt_install kcat
  dirname "$(command -v kcat)"
}

[ $# -gt 0 ] || set -- postgres kafka kcat
for service in "$@"; do
  case "$service" in
    postgres | kafka | kcat) "install_$service" ;;
    *) echo "Unknown service '$service': use postgres, kafka or kcat" >&2 && exit 2 ;;
  esac
done
