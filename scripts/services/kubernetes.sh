# Sourced by install-services.sh.
install_kubernetes() {
  local version=1.34
  conda_install "kubernetes-$version" "kubernetes-server=$version" "kubernetes-client=$version" etcd
}
