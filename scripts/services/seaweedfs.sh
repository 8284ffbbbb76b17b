# Sourced by install-services.sh. Debian has no S3-compatible server, so this one comes from conda-forge.
install_seaweedfs() {
  local programs="$cache/seaweedfs"
  # Written last, so that an interrupted download is not taken for an installation.
  if [ ! -f "$programs/installed" ]; then
    if ! has micromamba; then
      echo "The S3 tests need micromamba, to install seaweedfs from conda-forge. Put it on PATH" \
        "(https://mamba.readthedocs.io, under Installation) and run this again." >&2
      exit 1
    fi
    rm -rf "$programs"
    micromamba create --quiet --yes --prefix "$programs" --override-channels --channel conda-forge seaweedfs >&2
    touch "$programs/installed"
  fi
  echo "$programs/bin"
}
