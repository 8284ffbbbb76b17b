apiVersion: apps/v1
kind: Deployment
metadata:
  name: xband-licensing
spec:
  replicas: 2
  # A new pod replays the log before it is ready.
  progressDeadlineSeconds: 1800
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    spec:
      automountServiceAccountToken: false
      # Service links would add variables such as KAFKA_PORT to the settings.
      enableServiceLinks: false
      # 5 s for the pod to leave the Service, then up to 25 s to drain.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: xband-licensing }
      containers:
        - name: service
          image: xband-licensing
          ports:
            - { name: http, containerPort: 3000 }
          envFrom:
            - configMapRef: { name: xband-licensing }
            - secretRef: { name: xband-licensing-kafka, optional: true }
            # DOCUMENT_STORE_URL and its keys. Without them, uploads are refused.
            - secretRef: { name: xband-licensing-documents, optional: true }
          env:
            # Not optional: without it each pod would keep a log of its own, on a disk that goes with the pod.
            - name: EVENT_STORE_URL
              valueFrom:
                secretKeyRef: { name: xband-licensing-store, key: EVENT_STORE_URL }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 240
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            preStop:
              sleep: { seconds: 5 }
          resources:
            requests: { cpu: 500m, memory: 1Gi, ephemeral-storage: 1Gi }
            # Four terrain caches (main thread, screening ahead, two for maps) and the peak of the largest import.
            limits: { memory: 3Gi }
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: read-models, mountPath: /var/lib/xband-licensing }
            - { name: tmp, mountPath: /tmp }
            - { name: terrain, mountPath: /terrain, readOnly: true }
            - { name: certificates, mountPath: /etc/xband-licensing/certificates, readOnly: true }
      volumes:
        - name: read-models
          emptyDir: { sizeLimit: 10Gi }
        - name: tmp
          emptyDir: { sizeLimit: 1Gi }
        - name: terrain
          persistentVolumeClaim: { claimName: xband-licensing-terrain, readOnly: true }
        - name: certificates
          secret: { secretName: xband-licensing-certificates, optional: true }
