apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: xband-licensing
spec:
  minAvailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { app.kubernetes.io/name: xband-licensing }
