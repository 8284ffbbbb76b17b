apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: xband-licensing
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: xband-licensing }
  policyTypes: [Ingress, Egress]
  ingress:
    # Label the namespaces of the gateway and of Prometheus.
    - from:
        - namespaceSelector:
            matchLabels: { xband-licensing/client: 'true' }
      ports:
        - { port: http }
  egress:
    # To any address: NodeLocal DNSCache answers from the node's own network, which no selector matches, and on an
    # address that differs between clusters.
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
    # The identity provider and S3, KurrentDB, PostgreSQL and Kafka. An overlay that knows their addresses should add `to`.
    - ports:
        - { port: 443 }
        - { port: 2113 }
        - { port: 5432 }
        - { port: 9092, endPort: 9094 }
