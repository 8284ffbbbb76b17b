# Sourced by install-services.sh.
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
