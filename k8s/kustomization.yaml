# A base: an overlay sets the image and the settings. docs/reference/deployment.md shows one, and the secrets to create.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: xband-licensing
labels:
  - pairs:
      app.kubernetes.io/name: xband-licensing
    includeSelectors: true
resources:
  - namespace.yaml
  - deployment.yaml
  - service.yaml
  - disruption-budget.yaml
  - network-policy.yaml
  - terrain-volume.yaml
configMapGenerator:
  - name: xband-licensing
    literals:
      - OIDC_ISSUER=https://idp.example
      - OIDC_AUDIENCE=xband-licensing
      - TERRAIN_DIR=/terrain
      # Each thread has a terrain cache. The memory limit in deployment.yaml follows from these two.
      - TERRAIN_CACHE_MB=256
      - AVAILABILITY_THREADS=2
images:
  - name: xband-licensing
    newTag: 0.1.0
