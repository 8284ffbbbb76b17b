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
images:
  - name: xband-licensing
    newTag: 0.1.0
