# Sourced by install-services.sh.
install_kcat() {
  has kcat || apt_install kcat
  dirname "$(command -v kcat)"
}
