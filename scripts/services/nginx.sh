# Sourced by install-services.sh.
install_nginx() {
  local unpacked="$cache/nginx" partial
  if ! has nginx && [ ! -d "$unpacked" ]; then
    apt_install libpcre2-8-0
    mkdir -p "$cache"
    # Unpacked and not installed: Debian would start a server of its own and leave it running on port 80.
    partial="$(mktemp -d "$unpacked.XXXXXX")"
    chmod 755 "$partial"
    (cd "$partial" && apt-get -qq download nginx && dpkg-deb --extract nginx_*.deb files) >&2
    if [ ! -x "$partial/files/usr/sbin/nginx" ]; then
      echo "This system's nginx package does not hold the program. Install nginx and put it on PATH." >&2
      rm -rf "$partial" && exit 1
    fi
    [ -d "$unpacked" ] || mv "$partial/files" "$unpacked"
    rm -rf "$partial"
  fi
  has openssl || apt_install openssl
  dirname "$(command -v nginx || echo "$unpacked/usr/sbin/nginx")"
}
