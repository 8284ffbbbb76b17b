apiVersion: v1
kind: Service
metadata:
  name: xband-licensing
spec:
  ports:
    - { name: http, port: 80, targetPort: http }
