# Sourced by install-services.sh.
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
