# Sourced by install-services.sh. Debian has no Kubernetes API server, so this one comes from conda-forge.
install_kubernetes() {
  local version=1.34
  local programs="$cache/kubernetes-$version"
  # Written last, so that an interrupted download is not taken for an installation.
  if [ ! -f "$programs/installed" ]; then
    if ! has micromamba; then
      echo "The Kubernetes tests need micromamba, to install kubernetes-server, kubernetes-client and etcd from" \
        "conda-forge. Put it on PATH (https://mamba.readthedocs.io, under Installation) and run this again." >&2
      exit 1
    fi
    rm -rf "$programs"
    micromamba create --quiet --yes --prefix "$programs" --override-channels --channel conda-forge \
      "kubernetes-server=$version" "kubernetes-client=$version" etcd >&2
    touch "$programs/installed"
  fi
  echo "$programs/bin"
}
