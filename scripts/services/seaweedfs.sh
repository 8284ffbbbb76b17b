# Sourced by install-services.sh.
install_seaweedfs() {
  conda_install seaweedfs seaweedfs
}
