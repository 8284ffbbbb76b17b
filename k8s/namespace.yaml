apiVersion: v1
kind: Namespace
metadata:
  name: xband-licensing
  labels:
    pod-security.kubernetes.io/enforce: restricted
