# One volume for all pods: instances with different terrain would screen the same application differently.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: xband-licensing-terrain
spec:
  accessModes: [ReadWriteMany]
  resources:
    requests: { storage: 20Gi }
