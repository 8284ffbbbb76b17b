# Sourced by install-services.sh.
install_keycloak() {
  has java || apt_install default-jre-headless
  has openssl || apt_install openssl
  local version=26.4.0 home partial
  home="$cache/keycloak-$version"
  if [ ! -d "$home" ]; then
    has mvn || apt_install maven
    mkdir -p "$cache"
    # Renamed once complete, so that an interrupted download is not taken for an installation.
    partial="$(mktemp -d "$home.XXXXXX")"
    (cd "$partial" && mvn --batch-mode --quiet dependency:copy -DoutputDirectory=. \
      -Dartifact="org.keycloak:keycloak-quarkus-dist:$version:tar.gz") >&2
    tar -xzf "$partial"/*.tar.gz -C "$partial"
    # Built once here, so that each start can skip it.
    "$partial/keycloak-$version/bin/kc.sh" build --db dev-file >&2
    [ -d "$home" ] || mv "$partial/keycloak-$version" "$home"
    rm -rf "$partial"
  fi
  echo "$home"
}
