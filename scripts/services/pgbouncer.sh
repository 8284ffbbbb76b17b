# Sourced by install-services.sh.
install_pgbouncer() {
  local dir="$cache/pgbouncer" partial
  if has pgbouncer; then
    dirname "$(command -v pgbouncer)"
    return
  fi
  if [ ! -x "$dir/usr/sbin/pgbouncer" ]; then
    # Unpacked and not installed, because Debian's package would leave a server of its own running on port 6432.
    apt_install libevent-dev libc-ares2
    mkdir -p "$cache"
    partial="$(mktemp -d "$dir.XXXXXX")"
    (cd "$partial" && apt-get -qq download pgbouncer >&2 && dpkg-deb --extract pgbouncer_*.deb .)
    [ -d "$dir" ] || mv "$partial" "$dir"
    rm -rf "$partial"
  fi
  echo "$dir/usr/sbin"
}
