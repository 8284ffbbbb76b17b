# A pod that may write to the terrain claim, to be deleted once that is filled. It is no part of the base, whose labels
# would make it a member of the Service. docs/reference/deployment.md gives the commands.
apiVersion: v1
kind: Pod
metadata:
  name: terrain-loader
spec:
  automountServiceAccountToken: false
  enableServiceLinks: false
  restartPolicy: Never
  # `sleep` as a container's first process ignores SIGTERM.
  terminationGracePeriodSeconds: 1
  securityContext:
    runAsNonRoot: true
    runAsUser: 1000
    runAsGroup: 1000
    fsGroup: 1000
    fsGroupChangePolicy: OnRootMismatch
    seccompProfile: { type: RuntimeDefault }
  containers:
    - name: loader
      image: xband-licensing
      command: [sleep, 12h]
      env:
        - { name: TERRAIN_DIR, value: /terrain }
      resources:
        requests: { cpu: 100m, memory: 256Mi }
        limits: { memory: 1Gi }
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities: { drop: [ALL] }
      volumeMounts:
        - { name: terrain, mountPath: /terrain }
  volumes:
    - name: terrain
      persistentVolumeClaim: { claimName: xband-licensing-terrain }
